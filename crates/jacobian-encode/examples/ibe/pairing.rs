//! A symmetric pairing on the Jacobian of y² = x^d + 1 over F_p, for d = 3 or 5.
//!
//! With ζ a d-th root of 1 outside F_p, the distortion map (x, y) ↦ (ζx, y) sends the group to an
//! independent one over F_p(ζ). The Tate pairing of a class with a distorted class is then not 1.

use jacobian_encode::ff::{Field, PrimeField};
use jacobian_encode::{Extension, Jacobian, Suite};

pub type Failure = Box<dyn std::error::Error>;

/// A suite on such a curve, where p generates the units modulo d.
pub trait Supersingular: Suite {
    /// d.
    const DEGREE: usize;

    /// The Mumford divisor [u, v] of an element, from the constant up.
    fn mumford(element: &Self::Output) -> [Vec<Self::Field>; 2];
}

/// The pairing of two elements, as bytes.
///
/// **This takes variable time.** Miller's loop follows the multiples of `public`, and only evaluates
/// at `secret`. But that evaluation, and the inversion after it, are not constant time either.
pub fn pair_vartime<S: Supersingular>(
    public: &S::Output,
    secret: &S::Output,
) -> Result<Vec<u8>, Failure> {
    let (zero, one, d) = (S::Field::ZERO, S::Field::ONE, S::DEGREE);
    // F_p(ζ), where 1 + ζ + … + ζ^(d − 1) = 0.
    let field = Extension::new(&vec![one; d - 1])?;
    let zeta = field.element(&[zero, one])?;
    let f: Vec<_> = (0..=d).map(|i| field.embed(if i % d == 0 { one } else { zero })).collect();
    let jacobian = Jacobian::new(&f, &[])?;

    // The class whose points are (ωx, y): u becomes ω^deg(u)·u(x/ω), and v becomes v(x/ω).
    let class = |element: &S::Output, omega| {
        let [u, v] = S::mumford(element);
        let scaled = |list: &[S::Field], top: usize| -> Vec<_> {
            let term = |(i, &c): (usize, _)| (i..top).fold(field.embed(c), |c, _| c * omega);
            list.iter().enumerate().map(term).collect()
        };
        jacobian.divisor(&scaled(&u, u.len() - 1), &scaled(&v, d), None)
    };
    let (a, b) = (class(public, field.embed(one))?, class(secret, zeta)?);
    let value = jacobian.tate_pairing_vartime(&a, &b, &hex::decode(&S::Scalar::MODULUS[2..])?)?;
    Ok(value.coefficients().iter().flat_map(|c| c.to_repr().as_ref().to_vec()).collect())
}
