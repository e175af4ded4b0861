"""Has Z3 check the lemmas of docs/exactness.md that are about floating-point operations alone.

Each must hold within its bound, and fail beyond a wider one, which shows that the check can fail.
"""

import z3

NEAREST, UP = z3.RNE(), z3.RTP()
DIGITS = 9
z3.set_default_rounding_mode(NEAREST)
NARROW, TINY, EXACT = z3.FPSort(6, DIGITS), z3.FPSort(5, 5), z3.FPSort(6, 16)


def is_whole(number):
    return z3.fpEQ(z3.fpRoundToIntegral(NEAREST, number), number)


def widened(number):
    return z3.fpFPToFP(NEAREST, number, EXACT)


def lemma_1(bits):
    """Adding and removing the rounder rounds to a whole number."""
    number, rounder = z3.FP("number", NARROW), z3.FPVal(3 * 2 ** (DIGITS - 2), NARROW)
    is_right = z3.fpEQ((number + rounder) - rounder, z3.fpRoundToIntegral(NEAREST, number))
    return z3.Implies(z3.fpAbs(number) < 2.0**bits, is_right)


def lemma_3(bits):
    """For plain rates: the nearest quotient or the next count is the least for a level."""
    level, rate = z3.FPs("level rate", NARROW)
    guess = z3.fpRoundToIntegral(NEAREST, level / rate)
    count = z3.If(rate * guess < level, guess + 1, guess)
    given = z3.And(level > 0, level < 2.0**20, rate >= 1, rate < 2, level / rate < 2.0**bits)
    return z3.Implies(given, z3.And(rate * count >= level, rate * (count - 1) < level))


def lemma_4(bits):
    """The rounded quotient of whole numbers has the ceiling of the true one."""
    amount, rate = z3.BitVecs("amount rate", DIGITS + 3)
    quotient = z3.fpUnsignedToFP(NEAREST, amount, NARROW) / z3.fpUnsignedToFP(NEAREST, rate, NARROW)
    given = z3.And(z3.ULT(amount, 2**bits), z3.ULT(rate, 2**bits), rate != 0)
    return z3.Implies(
        given, z3.fpToUBV(UP, quotient, amount.sort()) == z3.UDiv(amount + rate - 1, rate)
    )


def lemma_6(bits):
    """Within its binade, what a sum takes of a product and what it drops make up that product."""
    before, price, count = z3.FPs("before price count", TINY)
    taken = z3.fpFMA(NEAREST, price, count, before)
    dropped = z3.fpFMA(NEAREST, price, count, before - taken)
    # The shifter is 2^7, and the price a multiple of 2^-bits.
    stays_in_binade = z3.And(before >= 2**7, taken < 2**8, price >= 0, count >= 0, count < 8)
    given = z3.And(stays_in_binade, is_whole(count), is_whole(widened(price) * 2**bits))
    parts = widened(taken) - widened(before) + widened(dropped)
    return z3.Implies(given, z3.fpEQ(parts, widened(price) * widened(count)))


def counterexample(claim):
    solver = z3.SolverFor("QF_FPBV")
    solver.add(z3.Not(claim))
    return solver.check()


# Each with a number of bits for which it holds, and one for which it does not.
for lemma, inside, outside in [
    (lemma_1, DIGITS - 2, DIGITS - 1),
    (lemma_3, DIGITS - 4, DIGITS + 1),
    (lemma_4, DIGITS - 2, DIGITS + 2),
    (lemma_6, 2, 7),
]:
    verdicts = [counterexample(lemma(bits)) for bits in (inside, outside)]
    if verdicts != [z3.unsat, z3.sat]:
        raise SystemExit(
            f"{lemma.__name__}: counterexamples inside and outside its bound: {verdicts}"
        )
    print(f"{lemma.__name__} holds for {inside} bits, and fails for {outside}", flush=True)
