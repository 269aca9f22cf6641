package org.std4j.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.std4j.adapters.Sequences;
import org.std4j.algorithms.Std;
import org.std4j.core.Range;
import org.std4j.hashmap.UnorderedMap;

/**
 * Holds the exported packages against the committed listing of their signatures. A listed one must
 * never change or go. To list new ones, run with {@code -Dapi.add=true}.
 */
class PublicApiTest {
  private static final Path LISTING = Path.of("public-api.txt");

  @Test
  void theListingIsThePublicApi() throws Exception {
    Set<String> actual = new TreeSet<>();
    for (Class<?> member : List.of(Range.class, Sequences.class, Std.class, UnorderedMap.class)) {
      for (Class<?> type : exportedTypes(member)) {
        describe(type).forEach(actual::add);
      }
    }
    Set<String> listed = new TreeSet<>(Files.readAllLines(LISTING));

    assertThat(listed.stream().filter(line -> !actual.contains(line)))
        .as("removed or changed")
        .isEmpty();
    if (Boolean.getBoolean("api.add")) {
      Files.write(LISTING, actual);
    } else {
      assertThat(actual.stream().filter(line -> !listed.contains(line)))
          .as("new, and public for ever: hide them, or run with -Dapi.add=true")
          .isEmpty();
    }
  }

  private static List<Class<?>> exportedTypes(Class<?> member)
      throws IOException, URISyntaxException, ClassNotFoundException {
    Path location = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    ModuleReference module = ModuleFinder.of(location).findAll().iterator().next();
    List<String> exported =
        module.descriptor().exports().stream()
            .filter(export -> !export.isQualified())
            .map(ModuleDescriptor.Exports::source)
            .toList();
    List<Class<?>> types = new ArrayList<>();
    try (ModuleReader reader = module.open();
        Stream<String> files = reader.list()) {
      for (String file :
          files.filter(name -> name.endsWith(".class") && !name.contains("-")).toList()) {
        Class<?> type =
            Class.forName(
                file.replace(".class", "").replace('/', '.'), false, member.getClassLoader());
        if (exported.contains(type.getPackageName()) && isVisible(type)) {
          types.add(type);
        }
      }
    }
    return types;
  }

  private static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  /** Members that a hidden superclass declares are listed too, under the public class. */
  private static Stream<String> describe(Class<?> type) {
    String kind = (type.isSealed() ? "sealed " : "") + Modifier.toString(type.getModifiers());
    Stream<String> methods =
        Arrays.stream(type.getMethods())
            .filter(
                method ->
                    method.getDeclaringClass() == type || !isVisible(method.getDeclaringClass()))
            .map(
                method ->
                    signature(
                        method,
                        method.getGenericReturnType().getTypeName() + " " + method.getName()));
    return Stream.of(
            Stream.of(kind + " " + variables(type.getTypeParameters())),
            supertypes(type).map(supertype -> "is " + supertype.getTypeName()),
            Arrays.stream(type.getFields())
                .map(field -> field.getGenericType().getTypeName() + " " + field.getName()),
            Arrays.stream(type.getConstructors()).map(constructor -> signature(constructor, "new")),
            methods)
        .flatMap(lines -> lines)
        .map(line -> type.getName() + ": " + shorten(line).strip());
  }

  private static Stream<Type> supertypes(Class<?> type) {
    Class<?> parent = type.getSuperclass();
    Stream<Type> inherited =
        parent == null || parent == Object.class
            ? Stream.empty()
            : isVisible(parent) ? Stream.of(type.getGenericSuperclass()) : supertypes(parent);
    return Stream.concat(inherited, Arrays.stream(type.getGenericInterfaces()));
  }

  private static String signature(Executable member, String name) {
    String modifiers =
        Modifier.toString(member.getModifiers() & (Modifier.STATIC | Modifier.ABSTRACT));
    String thrown = names(member.getGenericExceptionTypes(), ", ");
    return "%s %s %s(%s) %s"
        .formatted(
            modifiers,
            variables(member.getTypeParameters()),
            name,
            names(member.getGenericParameterTypes(), ", "),
            thrown.isEmpty() ? "" : "throws " + thrown);
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Arrays.stream(variables)
            .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
            .collect(Collectors.joining(", ", "<", ">"));
  }

  private static String names(Type[] types, String separator) {
    return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(separator));
  }

  /** Drops the packages of the JDK's and std4j's types, whose simple names do not clash. */
  private static String shorten(String line) {
    return line.replaceAll("\\b(java|org\\.std4j)(\\.[a-z]+)+\\.", "")
        .replaceAll("(?<!\\?) extends Object\\b", "")
        .replaceAll(" +", " ");
  }
}
