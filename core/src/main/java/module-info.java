/** Exact answers about regular languages and about words too long to write out. */
module dev.kleene {
  requires java.xml;
  requires static org.jspecify;

  exports dev.kleene;
}
