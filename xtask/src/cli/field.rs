//! `--field`, and elements of a field.

use super::{number, quote};
use crate::Failure;
use jacobian_encode::field_core::internal::{BinaryField, PrimeField};
use jacobian_encode::fields::{B127, B283, P127, P255, P384};
use jacobian_encode::{FieldError, FiniteField};
use num_bigint::{BigUint, Sign};

/// Work to do once the field's type is known.
pub trait Task {
    /// `BINARY` tells the characteristic at compile time, so that only its families are built.
    fn run<F: FiniteField, const BINARY: bool>(self, field: F) -> Result<(), Failure>;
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
    match text {
        "p127" => return task.run::<_, false>(P127::default()),
        "p255" => return task.run::<_, false>(P255::default()),
        "p384" => return task.run::<_, false>(P384::default()),
        "b127" => return task.run::<_, true>(B127::default()),
        "b283" => return task.run::<_, true>(B283::default()),
        _ => {}
    }
    if let Some(polynomial) = text.strip_prefix("gf2:") {
        let modulus = number::parse_natural("the polynomial", polynomial)?;
        let field = BinaryField::new(&modulus.to_bytes_be());
        return task.run::<_, true>(
            field.map_err(|error| format!("the field {}: {error}", quote(text)))?.zero(),
        );
    }
    if text.starts_with(char::is_alphabetic) {
        let known = "p127, p255, p384, b127, b283, a prime, or gf2:POLYNOMIAL";
        return Err(format!("unknown field {}; use {known}", quote(text)).into());
    }
    task.run::<_, false>(prime_field("the modulus", text)?.1.zero())
}

/// An element of the field of `field`: reduced in a prime field, and in range in a binary one.
pub fn element<F: FiniteField>(field: &F, what: &str, text: &str) -> Result<F, Failure> {
    let (sign, bytes) = number::parse(what, text)?.to_bytes_be();
    if !field.is_binary() {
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
