//! The table of suites, and `suites`: each group's order and test vectors.

use super::output::{self, Output, Record, Value};
use super::{curve_commands, field, text::quote};
use crate::Failure;
use jacobian_encode::define::WeierstrassModel;
use jacobian_encode::field_core::internal::{self, BaseField, Form, GroupLaw, Model};
use jacobian_encode::group::{Curve, CurveAffine, Group, GroupEncoding};
use jacobian_encode::suites::*;
use jacobian_encode::{ff::Field, subtle::CtOption, *};
use num_bigint::BigUint;

/// The tag of the test vectors. They are stored elsewhere, so it never changes.
const TAG: &str = "MYAPP-V01-CS01";
const MESSAGES: [&str; 3] = ["", "abc", "alice@example.com"];

/// What the commands need of a suite.
#[derive(Debug)]
pub struct Entry {
    name: &'static str,
    definition: &'static str,
    /// The bytes and coordinates of each message's element.
    pub hash: fn(&[Vec<u8>], &Dst, bool) -> Vec<Record>,
    pub inspect: fn() -> Result<Record, Failure>,
    /// The order, cofactor and generator, after checks.
    group: fn() -> Result<Record, Failure>,
}

/// Only a suite that is `batched` here has its vector code compiled, which takes long.
macro_rules! entries {
    ($($suite:ident, batched: $batched:literal, $definition:literal, $curve:expr;)*) => {
        [$(Entry {
            name: $suite::NAME,
            definition: $definition,
            hash: hash_records::<$suite, $batched>,
            inspect: || inspect::<$suite>($definition, $curve?),
            group: group::<$suite>,
        }),*]
    };
}

static SUITES: [Entry; 13] = entries! {
    P384Icart, batched: false, "NIST P-384 by Icart's map and SHA-384", weierstrass::<P384Group>(None, &["0x0"]);
    P384Sswu, batched: false, "P384_XMD:SHA-384_SSWU_RO_", weierstrass::<P384Group>(Some(P384Sswu::CURVE.z()), &[]);
    Hessian255, batched: true, "a Hessian curve over 2^255 − 765", curve_commands::inspect("p255", "hessian:d=5");
    Quasi127, batched: true, "a genus-2 Jacobian over 2^127 − 801", curve_commands::inspect("p127", "quasiquadratic:d=3,a=1,b=489");
    P256Sswu, batched: false, "P256_XMD:SHA-256_SSWU_RO_", weierstrass::<P256Group>(Some(P256Sswu::curve().z()), &[]);
    P521Sswu, batched: false, "P521_XMD:SHA-512_SSWU_RO_", weierstrass::<P521Group>(Some(P521Sswu::curve().z()), &[]);
    Secp256k1Sswu, batched: false, "secp256k1_XMD:SHA-256_SSWU_RO_", weierstrass::<Secp256k1Group>(Some(Secp256k1Sswu::curve().z()), &[]);
    Edwards25519, batched: false, "edwards25519_XMD:SHA-512_ELL2_RO_", edwards25519(Some(Edwards25519::curve().z()));
    Edwards448, batched: false, "edwards448_XOF:SHAKE256_ELL2_RO_", edwards("x² + y²", Field::ONE, Edwards448Group::model().d, Some(Edwards448::curve().z()));
    Ristretto255, batched: false, "ristretto255_XMD:SHA-512_R255MAP_RO_", edwards25519(None);
    Bls12381G1, batched: false, "BLS12381G1_XMD:SHA-256_SSWU_RO_", weierstrass::<Bls12381G1Group>(Some(Bls12381G1::curve().z()), &[]);
    Bls12381G2, batched: false, "BLS12381G2_XMD:SHA-256_SSWU_RO_", weierstrass::<Bls12381G2Group>(Some(Bls12381G2::curve().z()), &[]);
    Bn254G1, batched: false, "BN254G1_XMD:SHA-256_SVDW_RO_", weierstrass::<Bn254G1Group>(Some(Bn254G1::curve().z()), &[]);
};

/// A line for each suite.
pub fn help() -> String {
    SUITES.iter().map(|suite| format!("\n  {:<16}{}", suite.name, suite.definition)).collect()
}

pub fn find(name: &str) -> Result<&'static Entry, String> {
    let names = || SUITES.iter().map(|suite| suite.name).collect::<Vec<_>>().join(" ");
    SUITES.iter().find(|suite| suite.name == name).ok_or_else(|| format!("use one of {}", names()))
}

fn parts<F: BaseField>(element: &F) -> Vec<String> {
    (0..F::PARTS).map(|index| output::element(&element.part(index))).collect()
}

fn value<F: BaseField>(element: F) -> Value {
    if F::PARTS == 1 { Value::Word(parts(&element).concat()) } else { Value::List(parts(&element)) }
}

/// What `coordinates` gives.
trait Printable {
    fn record(self) -> Record;
}

impl<F: BaseField> Printable for CtOption<(F, F)> {
    fn record(self) -> Record {
        self.into_option()
            .map_or(output::point::<F>(None), |(x, y)| vec![("x", value(x)), ("y", value(y))])
    }
}

impl Printable for Genus2Divisor<fields::P127> {
    fn record(self) -> Record {
        output::divisor(&self.into())
    }
}

/// An element of `ristretto255` has only its bytes.
impl Printable for Curve25519Base {
    fn record(self) -> Record {
        Record::new()
    }
}

fn hash_records<S, const BATCHED: bool>(
    messages: &[Vec<u8>],
    dst: &Dst,
    uniform: bool,
) -> Vec<Record>
where
    S: Suite<Law: GroupLaw<Model: Model<Coordinates: Printable>>>,
{
    let mut elements = vec![S::Output::identity(); messages.len()];
    if const { BATCHED } {
        if uniform {
            S::hash_batch(messages, dst, &mut elements)
        } else {
            S::encode_batch(messages, dst, &mut elements)
        }
    } else {
        elements = messages
            .iter()
            .map(|message| if uniform { S::hash(message, dst) } else { S::encode(message, dst) })
            .collect();
    }
    let mut affine = vec![CurveAffine::identity(); elements.len()];
    Curve::batch_normalize(&elements, &mut affine);
    let record = |affine: &S::Affine| {
        let mut record = S::Law::model().coordinates(&affine.to_curve().to_raw()).record();
        record.insert(0, ("bytes", Value::Word(hex::encode(affine.to_bytes()))));
        record
    };
    affine.iter().map(record).collect()
}

fn elliptic<F: BaseField>(
    equation: String,
    key: (&'static str, Value),
    j: Option<F>,
    z: Option<F>,
    exceptional: &[&str],
) -> Record {
    let mut record = vec![("genus", Value::Count(1)), ("equation", Value::Word(equation)), key];
    record.extend(
        [("z", z), ("j", j)].into_iter().filter_map(|(key, element)| Some((key, value(element?)))),
    );
    record.push(("exceptional", Value::List(exceptional.iter().map(|t| t.to_string()).collect())));
    record
}

/// The group's own curve, which need not be the one that the map reaches first.
fn weierstrass<G: GroupLaw<Model = WeierstrassModel<<G as GroupLaw>::Field>>>(
    z: Option<G::Field>,
    exceptional: &[&str],
) -> Result<Record, Failure> {
    let (zero, one) = (G::Field::ZERO, G::Field::ONE);
    let b = G::model().cubic(zero);
    let f = [b, G::model().cubic(one) - b - one, zero, one];
    let shown = if G::Field::PARTS == 1 {
        Value::Polynomial(output::elements(&f))
    } else {
        Value::Pairs(f.iter().map(parts).collect())
    };
    Ok(elliptic(
        "y² = f".into(),
        ("f", shown),
        Svdw::with_default_z(f[1], b)?.j_invariant(),
        z,
        exceptional,
    ))
}

/// The curve is isomorphic to a Montgomery curve with j = 2(a + d)/(a − d).
fn edwards<F: BaseField>(left: &str, a: F, d: F, z: Option<F>) -> Result<Record, Failure> {
    let montgomery = Elligator2::with_default_z((a + d).doubled() * (a - d).inverse(), F::ONE)?;
    Ok(elliptic(format!("{left} = 1 + dx²y²"), ("d", value(d)), montgomery.j_invariant(), z, &[]))
}

fn edwards25519(z: Option<Curve25519Base>) -> Result<Record, Failure> {
    edwards("y² − x²", -Curve25519Base::ONE, Edwards25519Group::model().d, z)
}

fn inspect<S: Suite>(definition: &str, curve: Record) -> Result<Record, Failure> {
    let mut record = vec![
        ("suite", Value::Word(S::NAME.into())),
        ("definition", Value::Word(definition.into())),
    ];
    record.push(("p", Value::Word(format!("{:#x}", field::order(&S::Field::ZERO)))));
    record.extend(curve);
    record.extend(group::<S>()?);
    record.push(("security", Value::Count(S::SECURITY)));
    Ok(record)
}

/// Whether n lies between (√q − 1)^2g and (√q + 1)^2g, in genus 1 or 2.
pub fn within_weil_bounds(n: &BigUint, q: &BigUint, genus: usize) -> bool {
    let (centre, radius_squared) = match genus {
        1 => (q + 1u8, q * 4u8),
        _ => ((q + 1u8).pow(2) + q * 4u8, (q + 1u8).pow(2) * q * 16u8),
    };
    (n.max(&centre) - n.min(&centre)).pow(2) <= radius_squared
}

/// If ℓ is prime and kills a nonzero element, it divides the group's order. Where ℓ is longer than
/// Weil's interval, that fixes the order.
fn group<S: Suite>() -> Result<Record, Failure> {
    let (order, cofactor) =
        (field::order(&S::Scalar::ZERO), BigUint::from_bytes_be(S::Law::COFACTOR));
    // ristretto255 has one element for each eight points.
    let points = &order * &cofactor * if S::NAME == Ristretto255::NAME { 8u8 } else { 1 };
    let generator = S::Output::generator();
    let fault = if internal::PrimeField::new(&order.to_bytes_be()).is_err() {
        "its order is not prime"
    } else if bool::from(
        generator.is_identity() | !(generator * -S::Scalar::ONE + generator).is_identity(),
    ) {
        "its generator has another order"
    } else if !within_weil_bounds(&points, &field::order(&internal::Base::<S>::ZERO), S::GENUS) {
        "its order is outside Weil's interval"
    } else {
        let words = [
            ("order", order.to_string()),
            ("cofactor", cofactor.to_string()),
            ("generator", hex::encode(generator.to_bytes())),
        ];
        return Ok(words.into_iter().map(|(key, word)| (key, Value::Word(word))).collect());
    };
    Err(format!("{}: {fault}", quote(S::NAME)).into())
}

pub fn run(output: &mut Output<'_>) -> Result<(), Failure> {
    let (messages, dst) = (MESSAGES.map(Vec::from), Dst::new(TAG.as_bytes())?);
    for suite in &SUITES {
        let named = |rest: Record| {
            [("suite", Value::Word(suite.name.into()))].into_iter().chain(rest).collect()
        };
        output.line(&named((suite.group)()?))?;
        for (variant, uniform) in [("hash", true), ("encode", false)] {
            for (message, result) in MESSAGES.iter().zip((suite.hash)(&messages, &dst, uniform)) {
                let mut record = vec![
                    ("variant", Value::Word(variant.into())),
                    ("dst", Value::Text(TAG.into())),
                    ("message", Value::Text(message.to_string())),
                ];
                record.extend(result);
                output.line(&named(record))?;
            }
        }
    }
    Ok(())
}
