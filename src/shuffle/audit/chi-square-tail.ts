const PRECISION = 1e-15;

/**
 * The chance that a chi-square variable is at least `statistic`: the regularised upper incomplete
 * gamma function Q(freedom / 2, statistic / 2).
 */
export function chiSquareTail(statistic: number, freedom: number): number {
  const a = freedom / 2;
  const x = statistic / 2;
  const scale = Math.exp(a * Math.log(x) - x - logGamma(a));
  // Each expansion converges quickly on its own side of the mean.
  return x < a + 1 ? 1 - scale * lowerSeries(a, x) : scale * upperFraction(a, x);
}

/** The sum over n of x^n / (a (a+1) … (a+n)). */
function lowerSeries(a: number, x: number): number {
  let term = 1 / a;
  let sum = term;
  for (let n = 1; term > sum * PRECISION; n++) sum += term *= x / (a + n);
  return sum;
}

/** Legendre's continued fraction, by Lentz's method. */
function upperFraction(a: number, x: number): number {
  let c = Infinity;
  let d = 1 / (x + 1 - a);
  let fraction = d;
  for (let n = 1, step = 0; Math.abs(step - 1) > PRECISION; n++) {
    const numerator = n * (a - n);
    const denominator = x + 2 * n + 1 - a;
    c = denominator + numerator / c;
    d = 1 / (denominator + numerator * d);
    step = c * d;
    fraction *= step;
  }
  return fraction;
}

/** Stirling's series, whose first omitted term is under 10^-13 from 30 up. */
function logGamma(a: number): number {
  if (a < 30) return logGamma(a + 1) - Math.log(a);
  const correction = 1 / (12 * a) - 1 / (360 * a ** 3) + 1 / (1260 * a ** 5);
  return (a - 0.5) * Math.log(a) - a + Math.log(2 * Math.PI) / 2 + correction;
}
