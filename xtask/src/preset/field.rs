//! `--field`, and elements of a field.

use crate::Failure;
use crate::text::{message::quote, number};
use jacobian_encode::field_core::RuntimePrimeField;
use jacobian_encode::field_core::internal::BinaryField;

use jacobian_encode::{Extension, FieldError, FiniteField, internal::Lanes};
use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;

/// Work to do once the field's type is known.
pub trait WithField {
    /// Does the work over the field of `field`.
    fn run<F: FiniteField>(self, field: F) -> Result<(), Failure>;
}

/// A prime, checked.
pub fn prime_field(what: &str, text: &str) -> Result<(BigUint, RuntimePrimeField), Failure> {
    let prime = number::parse_modulus(what, text)?;
    let field = RuntimePrimeField::new(&prime.to_bytes_be()).map_err(|error| match error {
        FieldError::CompositeModulus if prime.bits() > 2 => {
            format!("{what} {} is composite, not a prime", quote(text))
        }
        _ => format!("{what} {}: {error}", quote(text)),
    })?;
    Ok((prime, field))
}

/// The named fields are built at run time too, so that each family is compiled for few types.
fn expand_name(text: &str) -> &str {
    match text {
        "p127" => "2^127-801",
        "p255" => "2^255-765",
        "p384" => "2^384-2^128-2^96+2^32-1",
        "b127" => "gf2:2^127+2+1",
        "b283" => "gf2:2^283+2^12+2^7+2^5+1",
        other => other,
    }
}

/// Runs `task` over the field that `text` names.
pub fn with_field(text: &str, task: impl WithField) -> Result<(), Failure> {
    let text = expand_name(text);
    if let Some(polynomial) = text.strip_prefix("gf2:") {
        let modulus = number::parse_modulus("the polynomial", polynomial)?;
        let field = BinaryField::new(&modulus.to_bytes_be());
        return task
            .run(field.map_err(|error| format!("the field {}: {error}", quote(text)))?.zero());
    }
    if text.starts_with(char::is_alphabetic) {
        let known = "p127, p255, p384, b127, b283, a prime, or gf2:POLYNOMIAL";
        return Err(format!("unknown field {}; use {known}", quote(text)).into());
    }
    task.run(prime_field("the modulus", text)?.1.zero())
}

/// The same over F_p(i), where the prime is `text`.
pub fn with_quadratic_field(
    text: &str,
    i_squared: &str,
    task: impl WithField,
) -> Result<(), Failure> {
    if expand_name(text).starts_with("gf2:") {
        return Err("i-squared needs a prime field".into());
    }
    let field = prime_field("the modulus", expand_name(text))?.1;
    let (zero, i_squared) = (field.zero(), element(&field.zero(), "i-squared", i_squared)?);
    if i_squared.square_mask().into() {
        return Err("i-squared must not be a square".into());
    }
    task.run(Extension::new(&[-i_squared, zero])?.embed(zero))
}

/// An element of the field of `field`: reduced in a prime field, in range in a binary one, and
/// `c0:c1` in F_p².
pub fn element<F: FiniteField>(field: &F, what: &str, text: &str) -> Result<F, Failure> {
    if F::EXTENDS {
        let (c0, c1) = text.split_once(':').unwrap_or((text, "0"));
        let (p, mut bytes) = (BigInt::from(order(field).sqrt()), Vec::new());
        for part in [c0, c1] {
            let digits = number::parse(what, part)?.mod_floor(&p).magnitude().to_bytes_be();
            bytes.extend([vec![0; field.byte_len() / 2 - digits.len()], digits].concat());
        }
        return Ok(field.reduce_bytes(&bytes));
    }
    let (sign, bytes) = number::parse(what, text)?.to_bytes_be();
    if !F::BINARY {
        let magnitude = field.reduce_bytes(&bytes);
        return Ok(if sign == Sign::Minus { -magnitude } else { magnitude });
    }
    let padding = field.byte_len().checked_sub(bytes.len()).filter(|_| sign != Sign::Minus);
    let element =
        padding.and_then(|padding| field.read_bytes(&[vec![0; padding], bytes].concat()).into());
    element.ok_or_else(|| {
        let rule = "an element of a binary field of degree n is from 0 to 2^n - 1";
        format!("{what} {} is out of range: {rule}", quote(text)).into()
    })
}

/// The elements between the separators.
pub fn elements<F: FiniteField>(
    field: &F,
    what: &str,
    text: &str,
    separator: char,
) -> Result<Vec<F>, Failure> {
    text.split(separator).map(|part| element(field, what, part)).collect()
}

/// An element's integer.
pub fn integer<F: FiniteField>(element: &F) -> BigUint {
    let mut bytes = vec![0; element.byte_len()];
    element.write_bytes(&mut bytes);
    BigUint::from_bytes_be(&bytes)
}

/// An element's integer, or c₀ and c₁ in F_p².
pub fn parts<F: FiniteField>(element: &F) -> Vec<BigUint> {
    let mut bytes = vec![0; element.byte_len()];
    element.write_bytes(&mut bytes);
    bytes
        .rchunks(bytes.len() / if F::EXTENDS { 2 } else { 1 })
        .map(BigUint::from_bytes_be)
        .collect()
}

/// The polynomial that defines a binary field, as an integer.
pub fn binary_modulus<F: FiniteField>(field: &F) -> BigUint {
    let q = order(field);
    integer(&(1..q.bits()).fold(field.one_like(), |power, _| power * field.integer_like(2))) + q
}

/// i² in F_p².
pub fn i_squared<F: FiniteField>(field: &F) -> BigUint {
    parts(&field.reduce_bytes(&[0, 1]).squared()).swap_remove(0)
}

/// The number of elements in the field of `field`.
pub fn order<F: FiniteField>(field: &F) -> BigUint {
    field
        .with_order(|limbs| limbs.iter().rev().fold(BigUint::ZERO, |high, &low| (high << 64) + low))
}
