package org.std4j.algorithms.harness;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The contract of one algorithm, or of one group of its overloads: a row of the {@link Catalog}.
 */
public final class Algorithm {
  private final String name;
  private final List<Argument> arguments;
  private final boolean lastIsOptional;
  private final List<Category> needs;

  private Bound calls = Bound.exactly(input -> 0);
  private Bound writes;
  private Freedom freedom = Freedom.NONE;
  private Set<Element> elements = EnumSet.allOf(Element.class);
  private List<Form> forms;

  /**
   * Describes an algorithm.
   *
   * @param name the method, and after a slash whatever tells this row from its siblings
   * @param signature the names of its {@link Argument}s; one that may be left out ends in "?"
   * @param needs the weakest category of each sequence, in the order of the signature
   */
  Algorithm(String name, String signature, Category... needs) {
    this.name = name;
    this.lastIsOptional = signature.endsWith("?");
    this.arguments = Stream.of(signature.replace("?", "").split(" ")).map(Argument::named).toList();
    this.needs = List.of(needs);
  }

  /** Bounds the calls of all its callbacks together, or of the elements' own order or equality. */
  @CanIgnoreReturnValue
  Algorithm calls(Bound bound) {
    calls = bound;
    return this;
  }

  /** Bounds its writes, of which a swap makes two. */
  @CanIgnoreReturnValue
  Algorithm writes(Bound bound) {
    writes = bound;
    return this;
  }

  @CanIgnoreReturnValue
  Algorithm freeIn(Freedom what) {
    freedom = what;
    return this;
  }

  @CanIgnoreReturnValue
  Algorithm only(Set<Element> types) {
    elements = types;
    return this;
  }

  public String name() {
    return name;
  }

  public String method() {
    return name.split("/", -1)[0];
  }

  public boolean takes(Argument argument) {
    return arguments.contains(argument);
  }

  public Bound callBound() {
    return calls;
  }

  /** Unless its row says otherwise, an algorithm writes each output once, and nothing else. */
  public Bound writeBound() {
    if (writes != null) {
      return writes;
    }
    return changesFirstRange()
        ? Bound.NONE
        : Bound.exactly(input -> input.expected().out().length + input.expected().out2().length);
  }

  Freedom freedom() {
    return freedom;
  }

  /** Returns the weakest category of each sequence. */
  public List<Category> needs() {
    return needs;
  }

  /** Returns whether one of its sequences is the case's {@code a}. */
  public boolean hasFirstRange() {
    return takes(Argument.FIRST) || takes(Argument.MIDDLE) || takes(Argument.RANGE);
  }

  public boolean changesFirstRange() {
    return hasFirstRange() && needs.get(0).meets(Category.OUTPUT);
  }

  public boolean hasDestination() {
    return takes(Argument.OUT) || takes(Argument.OUT_END);
  }

  public boolean makesElements() {
    return arguments.stream().anyMatch(Argument::makesElements);
  }

  boolean accepts(Element element) {
    return elements.contains(element)
        && (!makesElements() || element.holds(0, Callbacks.GREATEST_RESULT));
  }

  /** Returns its overloads: with and without the optional argument, with ends and with ranges. */
  public List<Form> forms() {
    if (forms == null) {
      Set<Form> found = new LinkedHashSet<>();
      addForms(found, arguments, takes(Argument.SOUGHT) || name.endsWith("/natural"));
      if (lastIsOptional) {
        addForms(found, arguments.subList(0, arguments.size() - 1), !takes(Argument.KEY_OF));
      }
      forms = List.copyOf(found);
    }
    return forms;
  }

  private void addForms(Set<Form> found, List<Argument> signature, boolean natural) {
    found.add(Form.of(method(), signature, natural));
    found.add(Form.of(method(), Form.withRanges(signature), natural));
  }

  @Override
  public String toString() {
    return name;
  }
}
