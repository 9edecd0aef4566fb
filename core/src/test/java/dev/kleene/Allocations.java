package dev.kleene;

/** Measures the objects that a piece of work makes. */
final class Allocations {
  private Allocations() {}

  /** Returns the bytes that this thread allocates for the work, and a few for the measuring. */
  static long bytesOf(Runnable work) throws ReflectiveOperationException {
    soFar(); // The first reflective call makes objects of its own.
    long before = soFar();
    work.run();
    return soFar() - before;
  }

  /** By reflection, since the tests are compiled into a module that does not read these. */
  private static long soFar() throws ReflectiveOperationException {
    Object threads =
        Class.forName("java.lang.management.ManagementFactory")
            .getMethod("getThreadMXBean")
            .invoke(null);
    return (long)
        Class.forName("com.sun.management.ThreadMXBean")
            .getMethod("getCurrentThreadAllocatedBytes")
            .invoke(threads);
  }
}
