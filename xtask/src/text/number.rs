//! Integers as people write them: `47`, `-0x2f`, `2^255-765`, `3*2^30+1`.

use super::message::quote;
use crate::Failure;
use num_bigint::{BigInt, BigUint};

/// No number is built beyond this. It leaves room above a field's limit, for `2^2048-1557` and for
/// an element that is yet to be reduced.
const MAX_BITS: u64 = 8192;

/// The limit on the degree of a curve or of a root.
pub const MAX_DEGREE: u32 = 101;

enum Fault {
    Malformed,
    TooLarge,
}

fn bounded(value: BigUint) -> Result<BigUint, Fault> {
    if value.bits() <= MAX_BITS { Ok(value) } else { Err(Fault::TooLarge) }
}

fn literal(text: &str) -> Result<BigUint, Fault> {
    let hex = text.strip_prefix("0x").or(text.strip_prefix("0X"));
    let (digits, radix) = hex.map_or((text, 10), |digits| (digits, 16));
    if digits.is_empty() || !digits.chars().all(|digit| digit.is_digit(radix)) {
        return Err(Fault::Malformed);
    }
    let significant = digits.trim_start_matches('0');
    if 3 * significant.len() as u64 > MAX_BITS {
        return Err(Fault::TooLarge);
    }
    bounded(BigUint::parse_bytes(significant.as_bytes(), radix).unwrap_or_default())
}

fn power(text: &str) -> Result<BigUint, Fault> {
    let Some((base, exponent)) = text.split_once('^') else { return literal(text.trim()) };
    let base = literal(base.trim())?;
    let exponent = u16::try_from(literal(exponent.trim())?).map_err(|_| Fault::TooLarge)?;
    if base.bits().saturating_sub(1) * u64::from(exponent) > MAX_BITS {
        return Err(Fault::TooLarge);
    }
    bounded(base.pow(exponent.into()))
}

fn sum(text: &str) -> Result<BigInt, Fault> {
    let signs = ['+', '-', '−'];
    let (mut negative, text) =
        text.strip_prefix(['-', '−']).map_or((false, text), |rest| (true, rest));
    if text.is_empty() || text.ends_with(signs) {
        return Err(Fault::Malformed);
    }
    let mut total = BigInt::ZERO;
    for piece in text.split_inclusive(signs) {
        let mut factors = piece.strip_suffix(signs).unwrap_or(piece).split('*');
        let term = factors
            .try_fold(BigUint::from(1u8), |product, factor| bounded(product * power(factor)?))?;
        total += if negative { -BigInt::from(term) } else { term.into() };
        negative = !piece.ends_with('+');
    }
    Ok(total)
}

/// `limit` is the one that the user must keep, which may be lower than [`MAX_BITS`].
fn parse_within(what: &str, text: &str, limit: &str) -> Result<BigInt, Failure> {
    sum(text.trim()).map_err(|fault| {
        let cause = match fault {
            Fault::Malformed => "is not a number; write decimal, 0x hex, or a sum like 2^255-765",
            Fault::TooLarge => &format!("is over the limit of {limit}"),
        };
        format!("{what} {} {cause}", quote(text)).into()
    })
}

fn natural(what: &str, text: &str, value: BigInt) -> Result<BigUint, Failure> {
    value.to_biguint().ok_or_else(|| format!("{what} {} must not be negative", quote(text)).into())
}

/// The integer in `text`; `what` names it in a message.
pub fn parse(what: &str, text: &str) -> Result<BigInt, Failure> {
    parse_within(what, text, &format!("{MAX_BITS} bits for a number or a term of a sum"))
}

/// The same for an integer that may not be negative.
pub fn parse_natural(what: &str, text: &str) -> Result<BigUint, Failure> {
    natural(what, text, parse(what, text)?)
}

/// The same where the caller has a low limit, and names it. Any larger integer gives `usize::MAX`.
pub fn parse_saturating(what: &str, text: &str) -> Result<usize, Failure> {
    if matches!(sum(text.trim()), Err(Fault::TooLarge)) {
        return Ok(usize::MAX);
    }
    Ok(parse_natural(what, text)?.try_into().unwrap_or(usize::MAX))
}

/// The prime or the polynomial of a field, whose constructor holds it to the limit.
pub fn parse_modulus(what: &str, text: &str) -> Result<BigUint, Failure> {
    natural(what, text, parse_within(what, text, "2048 bits")?)
}

/// The degree of a curve or of a root.
pub fn parse_degree(what: &str, text: &str) -> Result<u32, Failure> {
    let degree = natural(what, text, parse_within(what, text, &MAX_DEGREE.to_string())?)?;
    let degree = u32::try_from(degree).ok().filter(|&degree| degree <= MAX_DEGREE);
    degree.ok_or_else(|| format!("{what} {} is over the limit of {MAX_DEGREE}", quote(text)).into())
}
