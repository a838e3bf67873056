//! Exponentiation by a public exponent: an addition chain if the field has one, else windows.

use crate::lanes::{Interleaved, Lanes};
use crate::{FiniteField, integer};

/// An exponent that the order q of a field fixes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Power {
    /// x^(−1/d), and 0 for 0. Degree 1 is the inverse.
    InverseRoot(u32),
    /// x^((t − 1)/2), where t is the odd part of q − 1.
    SquareRootSeed,
}

/// An addition chain. Register 0 holds x, and the step (target, source, n, factor) sets
/// `target` to `source`^(2^n) · `factor`, where a factor of 255 stands for 1. The last target is
/// the result.
pub type Chain = (Power, &'static [(u8, u8, u16, u8)]);

const REGISTERS: usize = 48;
const NO_FACTOR: u8 = 255;

pub(crate) fn exponentiate<L: Lanes, const K: usize>(
    base: Interleaved<L, K>,
    power: Power,
) -> Interleaved<L, K> {
    match L::Scalar::CHAINS.iter().find(|chain| chain.0 == power) {
        Some(chain) => follow_chain(base, chain),
        None => base.field().with_order(|order| {
            order_to_exponent(order, power);
            windowed(base, order)
        }),
    }
}

#[inline(never)]
fn follow_chain<L: Lanes, const K: usize>(
    base: Interleaved<L, K>,
    (_, steps): &Chain,
) -> Interleaved<L, K> {
    // `None` spares filling the registers that the chain does not use.
    let mut registers = [const { None }; REGISTERS];
    let mut value = base;
    let mut current = 0;
    for &(target, source, squarings, factor) in *steps {
        if source != current {
            value = *registers[usize::from(source)].as_ref().unwrap_or(&base);
        }
        L::square_each(&mut value.0, squarings.into());
        if factor != NO_FACTOR {
            value = value * *registers[usize::from(factor)].as_ref().unwrap_or(&base);
        }
        registers[usize::from(target)] = Some(value);
        current = target;
    }
    value
}

fn order_to_exponent(order: &mut [u64], power: Power) {
    integer::decrement(order);
    match power {
        Power::SquareRootSeed => integer::shift_right(order, integer::trailing_zeros(order) + 1),
        // In F_2 the formula gives 0, which would not send 0 to 0.
        Power::InverseRoot(_) if integer::bit_length(order) == 1 => {}
        // e = (k(q − 1) − 1)/d, with k the inverse of q − 1 modulo d.
        Power::InverseRoot(degree) => {
            let residue = integer::remainder(order, degree.into());
            integer::multiply(order, integer::inverse_modulo(residue, degree.into()));
            integer::decrement(order);
            integer::divide(order, degree.into());
        }
    }
}

/// Sliding windows of up to five bits over a public exponent.
#[inline(never)]
pub(crate) fn windowed<L: Lanes, const K: usize>(
    base: Interleaved<L, K>,
    exponent: &[u64],
) -> Interleaved<L, K> {
    let mut end = integer::bit_length(exponent);
    let width = match end {
        0..16 => 1,
        16..160 => 4,
        _ => 5,
    };
    let (mut odd_powers, square) = ([base; 16], base.squared());
    for i in 1..1 << (width - 1) {
        odd_powers[i] = odd_powers[i - 1] * square;
    }
    let bit = |i| integer::bit(exponent, i);
    let (mut result, mut done) = (None::<Interleaved<L, K>>, end);
    while let Some(top) = (0..end).rev().find(|&i| bit(i)) {
        end = ((top + 1).saturating_sub(width)..top).find(|&i| bit(i)).unwrap_or(top);
        let word = (end..=top).rev().fold(0, |word, i| 2 * word + usize::from(bit(i)));
        result = Some(result.map_or(odd_powers[word / 2], |mut value| {
            L::square_each(&mut value.0, (done - end) as u32);
            value * odd_powers[word / 2]
        }));
        done = end;
    }
    let mut result = result.unwrap_or_else(|| base.constant(1));
    L::square_each(&mut result.0, done as u32);
    result
}
