module consumer.plain {
  requires org.std4j.algorithms;
  requires org.std4j.hashmap;
}
