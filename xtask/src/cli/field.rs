//! `--field`, and elements of a field.

use super::{number, text::quote};
use crate::Failure;
use jacobian_encode::field_core::internal::{BinaryField, PrimeField};

use jacobian_encode::{FieldError, FiniteField};
use num_bigint::{BigUint, Sign};

/// Work to do once the field's type is known.
pub trait Task {
    /// Does the work over the field of `field`.
    fn run<F: FiniteField>(self, field: F) -> Result<(), Failure>;
}

/// A prime, checked.
pub fn prime_field(what: &str, text: &str) -> Result<(BigUint, PrimeField), Failure> {
    let prime = number::parse_natural(what, text)?;
    let field = PrimeField::new(&prime.to_bytes_be()).map_err(|error| match error {
        FieldError::CompositeModulus if prime.bits() > 2 => {
            format!("{what} {} is composite, not a prime", quote(text))
        }
        _ => format!("{what} {}: {error}", quote(text)),
    })?;
    Ok((prime, field))
}

/// Runs `task` over the field that `text` names.
pub fn with_field(text: &str, task: impl Task) -> Result<(), Failure> {
    // The named fields are built at run time too, so that every family is compiled only twice.
    let text = match text {
        "p127" => "2^127-801",
        "p255" => "2^255-765",
        "p384" => "2^384-2^128-2^96+2^32-1",
        "b127" => "gf2:2^127+2+1",
        "b283" => "gf2:2^283+2^12+2^7+2^5+1",
        other => other,
    };
    if let Some(polynomial) = text.strip_prefix("gf2:") {
        let modulus = number::parse_natural("the polynomial", polynomial)?;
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

/// An element of the field of `field`: reduced in a prime field, and in range in a binary one.
pub fn element<F: FiniteField>(field: &F, what: &str, text: &str) -> Result<F, Failure> {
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

/// The number of elements in the field of `field`.
pub fn order<F: FiniteField>(field: &F) -> BigUint {
    field
        .with_order(|limbs| limbs.iter().rev().fold(BigUint::ZERO, |high, &low| (high << 64) + low))
}
