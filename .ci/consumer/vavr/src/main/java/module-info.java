module consumer.vavr {
  requires io.vavr;
  requires org.std4j.algorithms;
}
