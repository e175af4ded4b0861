// libbottleneck from Java 22 or later, on a 64-bit platform, with the library on the loader's path:
// java --enable-native-access=ALL-UNNAMED Solve.java
import static java.lang.foreign.ValueLayout.*;

import java.lang.foreign.*;
import java.lang.foreign.MemoryLayout.PathElement;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import java.util.stream.Collectors;

public class Solve {
  static final StructLayout OPTIONS = MemoryLayout.structLayout(
      JAVA_LONG.withName("size"), JAVA_INT.withName("flags"), JAVA_INT.withName("threads"),
      ADDRESS.withName("lower"), ADDRESS.withName("upper"), ADDRESS.withName("start"),
      JAVA_LONG.withName("max_steps"), ADDRESS.withName("on_step"), ADDRESS.withName("user"));
  static final StructLayout RESULT = MemoryLayout.structLayout(
      JAVA_DOUBLE.withName("objective"), JAVA_DOUBLE.withName("spent"),
      JAVA_DOUBLE.withName("next_budget"), JAVA_LONG.withName("index"), JAVA_LONG.withName("steps"));

  static final SymbolLookup LIBRARY =
      SymbolLookup.libraryLookup(System.mapLibraryName("bottleneck"), Arena.global());
  static final MethodHandle SOLVE = function("bottleneck_solve_f64",
      JAVA_INT, JAVA_LONG, ADDRESS, ADDRESS, JAVA_DOUBLE, ADDRESS, ADDRESS, ADDRESS);
  static final MethodHandle MESSAGE = function("bottleneck_status_message", ADDRESS, JAVA_INT);

  static MethodHandle function(String name, MemoryLayout returned, MemoryLayout... arguments) {
    return Linker.nativeLinker()
        .downcallHandle(LIBRARY.find(name).orElseThrow(), FunctionDescriptor.of(returned, arguments));
  }

  static long at(StructLayout struct, String field) {
    return struct.byteOffset(PathElement.groupElement(field));
  }

  record Solution(long[] x, double objective, double spent) {}

  static Solution solve(double[] c, double[] a, double b, long[] upper) throws Throwable {
    if (a.length != c.length || upper.length != c.length)
      throw new IllegalArgumentException("the arrays must be of one length");
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment options = arena.allocate(OPTIONS), r = arena.allocate(RESULT);
      MemorySegment x = arena.allocate(JAVA_LONG, c.length);
      // The library refuses the options unless their size is right.
      options.set(JAVA_LONG, at(OPTIONS, "size"), OPTIONS.byteSize());
      options.set(ADDRESS, at(OPTIONS, "upper"), arena.allocateFrom(JAVA_LONG, upper));
      int status = (int) SOLVE.invokeExact((long) c.length, arena.allocateFrom(JAVA_DOUBLE, c),
          arena.allocateFrom(JAVA_DOUBLE, a), b, options, x, r);
      if (status != 0) {
        long index = r.get(JAVA_LONG, at(RESULT, "index"));
        String text = ((MemorySegment) MESSAGE.invokeExact(status)).reinterpret(Long.MAX_VALUE).getString(0);
        throw new IllegalArgumentException(text.replace("[index]", index < 0 ? "" : "[" + index + "]"));
      }
      return new Solution(x.toArray(JAVA_LONG), r.get(JAVA_DOUBLE, at(RESULT, "objective")),
          r.get(JAVA_DOUBLE, at(RESULT, "spent")));
    }
  }

  public static void main(String[] arguments) throws Throwable {
    double[] price = {4, 3, 5, 2};
    long[] caps = {9, 9, 9, Long.MAX_VALUE};
    Solution best = solve(new double[] {2, 1, 5, 4}, price, 32, caps);
    String counts = Arrays.stream(best.x()).mapToObj(Long::toString).collect(Collectors.joining(" "));
    System.out.printf("%s machines give %.0f for %.0f%n", counts, best.objective(), best.spent());
    try {
      solve(new double[] {2, 1, 5, 0}, price, 32, caps);
    } catch (IllegalArgumentException refusal) {
      System.out.println(refusal.getMessage());
    }
  }
}
