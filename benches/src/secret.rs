//! The operations whose time must not depend on their secret bytes, and a control whose time does.

use crate::{dst, for_each_odd_family};
use ff::{Field, PrimeField};
use field_core::fields::{B127, B283, F503, P127, P255};
use field_core::{Extension, FiniteField, Foreign, Suite};
use jacobian_encode::group::{Curve, Group, GroupEncoding};
use jacobian_encode::suites::{Hessian255, P384Icart, P384Sswu, Quasi127};
use jacobian_encode::{
    BinaryDeMoivre, BinaryWeierstrass, Binomial, EllipticGroup, Encoding, Genus2Group, Hessian,
    UniformBytes,
};
use std::hint::black_box;

/// The bytes that an operation takes its messages, inputs and scalars from.
pub type Secret = [u8; 512];

/// An operation on a secret.
#[allow(missing_debug_implementations, reason = "it holds a closure")]
pub struct Operation {
    /// What it does.
    pub name: String,
    /// Does it once.
    pub run: Box<dyn Fn(&Secret)>,
}

fn operation<T>(name: String, run: impl Fn(&Secret) -> T + 'static) -> Operation {
    Operation { name, run: Box::new(move |secret| drop(black_box(run(black_box(secret))))) }
}

/// Element `index` of sixteen.
fn input<F: FiniteField>(field: &F, secret: &Secret, index: usize) -> F {
    field.reduce_bytes(&secret[16 * index..][..field.uniform_len(16)])
}

fn scalar<S: PrimeField>(secret: &Secret) -> S {
    Foreign(S::ZERO).reduce_bytes(&secret[64..128]).0
}

fn suite<S: Suite>() -> Vec<Operation> {
    let name = |what: &str| format!("{} {what}", S::NAME);
    let (base, dst) = (S::Output::generator(), &*Box::leak(Box::new(dst())));
    vec![
        operation(name("hash"), move |secret| S::hash(&secret[..32], dst)),
        operation(name("encode"), move |secret| S::encode(&secret[..32], dst)),
        operation(name("hash_batch"), move |secret| {
            let (mut elements, mut bytes) = ([base; 16], [Default::default(); 16]);
            S::hash_batch(secret.as_chunks::<32>().0, dst, &mut elements);
            S::to_bytes_batch(&elements, &mut bytes);
            bytes
        }),
        operation(name("by parts"), move |secret| {
            let [first, second] = S::hash_to_field(&secret[..200], dst);
            S::clear_cofactor(&(S::map(&first) + S::map(&second)))
        }),
        operation(name("scalar multiplication"), move |secret| {
            S::hash(&secret[..32], dst) * scalar::<<S::Output as Group>::Scalar>(secret)
        }),
        operation(name("to and from bytes"), move |secret| {
            let element = S::hash(&secret[..32], dst);
            (S::Output::from_bytes(&element.to_bytes()), element.to_affine())
        }),
    ]
}

fn uniform_bytes<S: UniformBytes>() -> Operation {
    operation(format!("{} from_uniform_bytes", S::NAME), |secret| {
        let mut bytes = S::Uniform::default();
        bytes.as_mut().iter_mut().zip(secret).for_each(|(byte, secret)| *byte = *secret);
        S::from_uniform_bytes(&bytes)
    })
}

fn curve<E: Encoding + Copy + 'static>(name: &str, curve: E) -> Vec<Operation> {
    let field = curve.coefficient(0);
    let mut operations = vec![
        operation(format!("{name} map"), move |secret| {
            (
                curve.map(input(&field, secret, 0)).coordinates(),
                curve.try_map(input(&field, secret, 1)),
            )
        }),
        operation(format!("{name} map_batch"), move |secret| {
            let inputs: [_; 15] = std::array::from_fn(|i| input(&field, secret, i));
            let mut points = [curve.map(inputs[0]); 15];
            curve.map_batch(&inputs, &mut points);
            points
        }),
    ];
    if let Ok(group) = EllipticGroup::new(curve).and_then(|group| group.with_cofactor(&[3])) {
        let dst = dst();
        operations.push(operation(format!("{name} hash and multiply"), move |secret| {
            let sum =
                group.add(&group.hash(&secret[..32], &dst), &group.encode(&secret[..32], &dst));
            sum.and_then(|point| group.multiply(&point, &secret[32..36]))
        }));
    }
    if let Ok(group) = Genus2Group::new(curve) {
        let dst = dst();
        operations.push(operation(format!("{name} hash and multiply"), move |secret| {
            let sum =
                group.add(&group.hash(&secret[..32], &dst), &group.encode(&secret[..32], &dst))?;
            group.to_divisor(&group.multiply(&sum, &secret[32..36])?)
        }));
    }
    operations
}

/// The `ff` operations of a generated field.
fn field<F: FiniteField + PrimeField>(name: &str) -> Operation {
    operation(format!("{name} arithmetic"), |secret| {
        let [a, b] = [0, 1].map(|index| input(&F::ZERO, secret, index));
        let mixed = (a + b).square() * (a - b) - a.times(3);
        (F::from_repr(mixed.to_repr()), mixed.is_odd(), mixed.invert(), F::sqrt_ratio(&a, &b))
    })
}

/// Everything that is claimed to be constant time.
///
/// # Panics
/// Never: the curves' parameters are valid.
pub fn operations() -> Vec<Operation> {
    let mut all = Vec::from(
        [suite::<Quasi127>, suite::<Hessian255>, suite::<P384Icart>, suite::<P384Sswu>]
            .map(|suite| suite()),
    );
    all.push(vec![
        uniform_bytes::<Quasi127>(),
        uniform_bytes::<Hessian255>(),
        uniform_bytes::<P384Icart>(),
    ]);
    for_each_odd_family!(P127, |name, family| { all.push(curve(&format!("p127 {name}"), family)) });
    for_each_odd_family!(P255, |name, family| { all.push(curve(&format!("p255 {name}"), family)) });
    // Montgomery arithmetic, and a field too small for the fast sum of four points.
    for_each_odd_family!(F503, |name, family| { all.push(curve(&format!("F503 {name}"), family)) });
    all.push(curve(
        "b127 weierstrass",
        BinaryWeierstrass::new(B127::from(2), B127::from(3)).unwrap(),
    ));
    all.push(curve(
        "b283 de-moivre",
        BinaryDeMoivre::new(5, B283::from(2), B283::from(3)).unwrap(),
    ));
    let extension = Box::leak(Box::new(Extension::new(&[P127::ONE, P127::ZERO]).unwrap()));
    all.push(curve("p127² binomial", Binomial::new(5, extension.embed(P127::from(2))).unwrap()));
    macro_rules! generated {
        ($($name:ident),*) => { all.push(vec![$(field::<crate::generated::$name>(stringify!($name))),*]) };
    }
    // One of each kind of reduction.
    generated!(Bits63, Bits129, Bits256, Bits521, Near128, NineMod16, Goldilocks, Nist224, Ed448);
    let hessian = Hessian::new(P255::from(5)).unwrap();
    all.push(vec![operation("p255 hessian short form".into(), move |secret| {
        hessian.complete(hessian.short_form(input(&P255::ZERO, secret, 0)).unwrap_or(P255::ZERO))
    })]);
    all.into_iter().flatten().collect()
}

/// A hash that leaks: it multiplies once more for each secret bit that is set among eight.
pub fn leaky_control() -> Operation {
    let dst = dst();
    operation("leaky control".into(), move |secret| {
        let mut power = P255::from(3);
        for bit in 0..8 {
            if secret[0] >> bit & 1 == 1 {
                power = black_box(power * power);
            }
        }
        (Quasi127::hash(&secret[..32], &dst), power)
    })
}
