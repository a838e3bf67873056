//! Factoring with a fixed effort: trial division, then Lenstra's elliptic-curve method.

use jacobian_encode::field_core::RuntimePrimeField;
use num_bigint::BigUint;
use num_integer::Integer;

/// About two seconds, in the units that `split` counts.
const EFFORT: u64 = 4_000_000;
const TRIAL_BOUND: u32 = 1 << 16;
/// The first-stage bound that suits factors of 50 bits, the hardest in a number of 100.
const SMOOTHNESS: u32 = 2000;
/// The giant step of the second stage.
const WHEEL: u32 = 210;

/// What is known of a number's factors.
#[derive(Debug, Default)]
pub struct Factors {
    /// Its distinct prime factors found, ascending.
    pub primes: Vec<BigUint>,
    /// The divisors that resisted.
    pub composites: Vec<BigUint>,
}

fn small_primes(bound: u32) -> impl Iterator<Item = u32> {
    (2..=bound).filter(|&n| (2..=n.isqrt()).all(|k| n % k != 0))
}

impl Factors {
    /// Factors a positive `n` for about two seconds at most. The result is the same on every run.
    pub fn of(n: &BigUint) -> Self {
        let (mut factors, mut rest) = (Self::default(), n.clone());
        for prime in
            small_primes(TRIAL_BOUND).map(BigUint::from).filter(|prime| n.is_multiple_of(prime))
        {
            while rest.is_multiple_of(&prime) {
                rest /= &prime;
            }
            factors.primes.push(prime);
        }
        let mut effort: u64 = EFFORT;
        let mut pending = vec![rest];
        while let Some(n) = pending.pop().filter(|n| n.bits() > 1) {
            if RuntimePrimeField::new(&n.to_bytes_be()).is_ok() {
                factors.primes.push(n);
            } else if let Some(divisor) = split(&n, &mut effort) {
                pending.extend([&n / &divisor, divisor]);
            } else {
                factors.composites.push(n);
            }
        }
        factors.primes.sort();
        factors.primes.dedup();
        factors
    }
}

/// A proper divisor, unless the effort runs out.
fn split(n: &BigUint, effort: &mut u64) -> Option<BigUint> {
    // A curve tends to find p² whole, so powers are taken apart first.
    let mut roots = (2..=n.bits() as u32 / 16).map(|degree| (n.nth_root(degree), degree));
    if let Some((root, _)) = roots.find(|(root, degree)| root.pow(*degree) == *n) {
        return Some(root);
    }
    for curve in 1.. {
        // The bound starts low, since most factors are small.
        let bound = SMOOTHNESS.min(25 * curve);
        *effort = effort.checked_sub(u64::from(bound) * (12 + n.bits().div_ceil(64).pow(2)))?;
        // The last multiple may hold every factor; the first to hold any rarely does.
        let multiples = Curve::run(n, curve + 5, bound);
        let first = multiples.partition_point(|multiple| multiple.gcd(n).bits() == 1);
        let divisor = multiples.get(first).map(|multiple| multiple.gcd(n));
        if divisor.as_ref().is_some_and(|divisor| divisor != n) {
            return divisor;
        }
    }
    None
}

/// (X : Z) on a Montgomery curve.
type Point = (BigUint, BigUint);

struct Curve<'a> {
    n: &'a BigUint,
    /// (A + 2)/4.
    a24: BigUint,
}

impl Curve<'_> {
    fn product(&self, a: &BigUint, b: &BigUint) -> BigUint {
        a * b % self.n
    }

    fn sum_and_difference(&self, (x, z): &Point) -> Point {
        (x + z, x + self.n - z)
    }

    fn double(&self, point: &Point) -> Point {
        let (sum, difference) = self.sum_and_difference(point);
        let (sum, difference) = (self.product(&sum, &sum), self.product(&difference, &difference));
        let four_xz = &sum + self.n - &difference;
        (
            self.product(&sum, &difference),
            self.product(&four_xz, &(&self.a24 * &four_xz + difference)),
        )
    }

    /// P + Q, given P − Q.
    fn add(&self, p: &Point, q: &Point, gap: &Point) -> Point {
        let (p, q) = (self.sum_and_difference(p), self.sum_and_difference(q));
        let (x, z) = self.sum_and_difference(&(self.product(&p.1, &q.0), self.product(&p.0, &q.1)));
        (self.product(&(&x * &x), &gap.1), self.product(&(&z * &z), &gap.0))
    }

    /// Montgomery's ladder.
    fn multiply(&self, point: &Point, k: u32) -> Point {
        let (mut low, mut high) = (point.clone(), self.double(point));
        for bit in (0..k.ilog2()).rev() {
            let middle = self.add(&low, &high, point);
            (low, high) = if k >> bit & 1 == 1 {
                (middle, self.double(&high))
            } else {
                (self.double(&low), middle)
            };
        }
        low
    }

    /// A sequence whose terms gain, and then keep, each prime modulo which Suyama's curve for
    /// `sigma` has an order that is `bound`-smooth but for one factor up to 50·`bound`.
    fn run(n: &BigUint, sigma: u32, bound: u32) -> Vec<BigUint> {
        let (u, v) = (BigUint::from(sigma * sigma - 5), BigUint::from(4 * sigma));
        let denominator = u.pow(3) * &v * 16u8;
        let Some(inverse) = denominator.modinv(n) else { return vec![denominator] };
        let curve = Curve { n, a24: (n - (&u - &v) % n).pow(3) * (&u * 3u8 + &v) * inverse % n };
        let (mut point, mut multiples) = ((u.pow(3) % n, v.pow(3) % n), Vec::new());
        for prime in small_primes(bound) {
            point = curve.multiply(&point, prime.pow(bound.ilog(prime)));
            multiples.push(point.1.clone());
        }

        let babies: Vec<Point> = (1..WHEEL / 2)
            .filter(|j| j.gcd(&WHEEL) == 1)
            .map(|j| curve.multiply(&point, j))
            .collect();
        let step = curve.multiply(&point, WHEEL);
        let (mut giant, mut next, mut product) = (step.clone(), curve.double(&step), point.1);
        let square = n * n;
        for _ in 0..50 * bound / WHEEL {
            for baby in &babies {
                product =
                    curve.product(&product, &(&giant.0 * &baby.1 + &square - &baby.0 * &giant.1));
                multiples.push(product.clone());
            }
            let later = curve.add(&next, &step, &giant);
            (giant, next) = (next, later);
        }
        multiples
    }
}
