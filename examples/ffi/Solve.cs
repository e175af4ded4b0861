// libbottleneck from C#, with .NET 10 and the library on the loader's path: dotnet run Solve.cs
#:property AllowUnsafeBlocks=true
#:property PublishAot=false
using System.Runtime.InteropServices;

double[] price = [4, 3, 5, 2];
long[] caps = [9, 9, 9, long.MaxValue];
var (x, best) = Bottleneck.Solve([2, 1, 5, 4], price, 32, caps);
Console.WriteLine($"{string.Join(' ', x)} machines give {best.Objective} for {best.Spent}");
try
{
    Bottleneck.Solve([2, 1, 5, 0], price, 32, caps);
}
catch (ArgumentException refusal)
{
    Console.WriteLine(refusal.Message);
}

static unsafe class Bottleneck
{
    [StructLayout(LayoutKind.Sequential)]
    public struct Options
    {
        public nuint Size;
        public uint Flags;
        public int Threads;
        public long* Lower, Upper, Start;
        public ulong MaxSteps;
        public nint OnStep, User;
    }

    [StructLayout(LayoutKind.Sequential)]
    public struct Result
    {
        public double Objective, Spent, NextBudget;
        public long Index;
        public ulong Steps;
    }

    [DllImport("bottleneck")]
    static extern int bottleneck_solve_f64(nuint n, double[] c, double[] a, double b, in Options o, [Out] long[] x, out Result r);

    // Not a string, which the marshaller would try to free.
    [DllImport("bottleneck")]
    static extern nint bottleneck_status_message(int status);

    public static (long[], Result) Solve(double[] c, double[] a, double b, long[] upper)
    {
        if (a.Length != c.Length || upper.Length != c.Length)
            throw new ArgumentException("the arrays must be of one length");
        var x = new long[c.Length];
        fixed (long* pinned = upper)
        {
            // The library refuses the options unless their size is right.
            var options = new Options { Size = (nuint)sizeof(Options), Upper = pinned };
            int status = bottleneck_solve_f64((nuint)c.Length, c, a, b, options, x, out Result r);
            if (status == 0) return (x, r);
            string text = Marshal.PtrToStringUTF8(bottleneck_status_message(status))!;
            throw new ArgumentException(text.Replace("[index]", r.Index < 0 ? "" : $"[{r.Index}]"));
        }
    }
}
