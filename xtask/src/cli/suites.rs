//! The suites' results, and `suites`: each group's order and test vectors.

use super::output::{self, Output, Record, Value};
use crate::Failure;
use jacobian_encode::ff::{Field, PrimeField};
use jacobian_encode::group::{Curve, CurveAffine, Group, GroupEncoding};
use jacobian_encode::suites::*;
use jacobian_encode::{field_core::internal, *};
use num_bigint::BigUint;

const TAG: &str = "MYAPP-V01-CS01";
const MESSAGES: [&str; 3] = ["", "abc", "alice@example.com"];

/// A suite's group, whose elements can be printed.
pub trait Printable: Curve {
    fn coordinates(affine: &Self::Affine) -> Record;
}

impl Printable for Element<P384Group> {
    fn coordinates(affine: &Self::Affine) -> Record {
        output::point(affine.coordinates())
    }
}

impl Printable for Element<Hessian255Group> {
    fn coordinates(affine: &Self::Affine) -> Record {
        output::point(affine.coordinates())
    }
}

impl Printable for Element<Quasi127Group> {
    fn coordinates(affine: &Self::Affine) -> Record {
        output::divisor(&affine.coordinates().into())
    }
}

/// The coordinates and bytes of each message's element.
pub fn hash_records<S: Suite<Output: Printable>>(
    messages: &[impl AsRef<[u8]>],
    dst: &Dst,
    uniform: bool,
) -> Vec<Record> {
    let mut elements = vec![S::Output::identity(); messages.len()];
    if uniform {
        S::hash_batch(messages, dst, &mut elements)
    } else {
        S::encode_batch(messages, dst, &mut elements)
    }
    let mut affine = vec![CurveAffine::identity(); elements.len()];
    Curve::batch_normalize(&elements, &mut affine);
    let record = |affine| {
        let mut record = S::Output::coordinates(affine);
        record.push(("bytes", Value::Word(hex::encode(affine.to_bytes()))));
        record
    };
    affine.iter().map(record).collect()
}

fn modulus<F: PrimeField>() -> BigUint {
    BigUint::from_bytes_be((-F::ONE).to_repr().as_ref()) + 1u8
}

/// The cofactor. If ℓ is prime and kills a nonzero element, it divides the group's order; and the
/// order is the only multiple of ℓ between (√q − 1)^2g and (√q + 1)^2g.
fn cofactor<S: Suite>() -> Result<BigUint, &'static str> {
    let (q, order) = (modulus::<S::Field>(), modulus::<<S::Output as Group>::Scalar>());
    internal::PrimeField::new(&order.to_bytes_be()).map_err(|_| "its order is not prime")?;
    let generator = S::Output::generator();
    let product = generator * -<S::Output as Group>::Scalar::ONE + generator;
    if bool::from(generator.is_identity() | !product.is_identity()) {
        return Err("its generator has another order");
    }
    let (genus, spread) = (S::Inputs::default().as_ref().len() as u32, (&q * 4u8).sqrt() + 1u8);
    let [below, most] =
        [&q + 1u8 - &spread, &q + 1u8 + &spread].map(|bound| bound.pow(genus) / &order);
    if below + 1u8 == most { Ok(most) } else { Err("Weil's interval does not fix its order") }
}

fn report<S: Suite<Output: Printable>>(output: &mut Output<'_>) -> Result<(), Failure> {
    let name = || ("suite", Value::Word(S::NAME.into()));
    let cofactor = cofactor::<S>().map_err(|fault| format!("{}: {fault}", S::NAME))?;
    output.line(&vec![
        name(),
        ("order", Value::Word(modulus::<<S::Output as Group>::Scalar>().to_string())),
        ("cofactor", Value::Word(cofactor.to_string())),
        ("generator", Value::Word(hex::encode(S::Output::generator().to_bytes()))),
    ])?;
    for (variant, uniform) in [("hash", true), ("encode", false)] {
        for (message, result) in
            MESSAGES.iter().zip(hash_records::<S>(&MESSAGES, &Dst::new(TAG.as_bytes())?, uniform))
        {
            let mut record = vec![name(), ("variant", Value::Word(variant.into()))];
            record.extend([
                ("dst", Value::Text(TAG.into())),
                ("message", Value::Text(message.to_string())),
            ]);
            record.extend(result);
            output.line(&record)?;
        }
    }
    Ok(())
}

pub fn run(output: &mut Output<'_>) -> Result<(), Failure> {
    report::<P384Icart>(output)?;
    report::<P384Sswu>(output)?;
    report::<Hessian255>(output)?;
    report::<Quasi127>(output)
}
