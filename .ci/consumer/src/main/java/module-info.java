module consumer {
  requires dev.kleene;
}
