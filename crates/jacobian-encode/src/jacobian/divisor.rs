//! A reduced Mumford divisor.
//!
//! The pair (u, v) is as in Cantor, <https://doi.org/10.1090/S0025-5718-1987-0866101-0>. The weight
//! n is that of Galbraith, Harrison and Mireles Morales, whom `cantor` cites.

use crate::Genus2Divisor;
use alloc::{format, vec, vec::Vec};
use core::fmt;
use core::hash::{Hash, Hasher};
use field_core::FiniteField;
use field_core::internal::Polynomial;

/// An element of a [`Jacobian`](crate::Jacobian). Each class has exactly one, so `==` compares
/// classes.
///
/// Let E be the sum of the points (x, v(x)) over the roots of u. On a curve of odd degree the
/// class is E − deg(u)·∞. On one of even degree it is
/// E + n·∞₊ + (g − deg u − n)·∞₋ − ⌈g/2⌉·∞₊ − ⌊g/2⌋·∞₋, where y/x^(g + 1) takes the smaller of
/// its two values at ∞₊.
///
/// It is displayed as (u, v) or (u, v, n), and can be the key of a hash table.
///
/// ```
/// use jacobian_encode::{Jacobian, fields::F47};
///
/// let n = F47::from;
/// let jacobian = Jacobian::new(&[n(1), n(2), n(0), n(0), n(0), n(1)], &[])?;
/// let class = jacobian.sum_points_vartime(&[jacobian.point(n(0), n(1))?, jacobian.point(n(1), n(2))?])?;
/// assert_eq!(class.to_string(), "(x^2 + 46*x, x + 1)");
/// # Ok::<(), jacobian_encode::JacobianError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Divisor<F> {
    pub(super) u: Polynomial<F>,
    pub(super) v: Polynomial<F>,
    pub(super) n: Option<usize>,
}

impl<F: FiniteField> Divisor<F> {
    /// The monic u, from the constant up.
    pub fn u(&self) -> &[F] {
        self.u.coefficients()
    }

    /// v, from the constant up and with no trailing zero.
    pub fn v(&self) -> &[F] {
        self.v.coefficients()
    }

    /// The weight of ∞₊ on a curve of even degree; none on one of odd degree.
    pub fn n(&self) -> Option<usize> {
        self.n
    }
}

impl<F: FiniteField> From<Genus2Divisor<F>> for Divisor<F> {
    fn from(divisor: Genus2Divisor<F>) -> Self {
        Self { u: Polynomial::new(divisor.u()), v: Polynomial::new(divisor.v()), n: divisor.n() }
    }
}

impl<F: FiniteField> Hash for Divisor<F> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.u().len(), self.v().len(), self.n).hash(state);
        self.u().iter().chain(self.v()).for_each(|c| state.write(&bytes(c)));
    }
}

/// An element of a prime field is written in decimal, and any other as `Debug` writes it.
impl<F: FiniteField> fmt::Display for Divisor<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [u, v] =
            [self.u(), self.v()].map(|list| fmt::from_fn(move |f| write_polynomial(list, f)));
        f.pad(&match self.n {
            Some(n) => format!("({u}, {v}, {n})"),
            None => format!("({u}, {v})"),
        })
    }
}

fn bytes<F: FiniteField>(element: &F) -> Vec<u8> {
    let mut bytes = vec![0; element.byte_len()];
    element.write_bytes(&mut bytes);
    bytes
}

fn write_polynomial<F: FiniteField>(coefficients: &[F], f: &mut fmt::Formatter<'_>) -> fmt::Result {
    if coefficients.is_empty() {
        return f.write_str("0");
    }
    let terms = coefficients.iter().enumerate().rev().filter(|(_, c)| **c != c.zero_like());
    for (power, c) in terms {
        if power + 1 < coefficients.len() {
            f.write_str(" + ")?;
        }
        if power == 0 || *c != c.one_like() {
            if F::BINARY || F::EXTENDS { write!(f, "{c:?}") } else { write_decimal(bytes(c), f) }?;
            f.write_str(if power > 0 { "*" } else { "" })?;
        }
        match power {
            0 => {}
            1 => f.write_str("x")?,
            _ => write!(f, "x^{power}")?,
        }
    }
    Ok(())
}

/// Writes a big-endian integer above zero.
fn write_decimal(mut integer: Vec<u8>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let mut digits = Vec::new();
    while integer.iter().any(|&byte| byte != 0) {
        let mut rest = 0;
        for byte in &mut integer {
            let value = rest << 8 | u16::from(*byte);
            (*byte, rest) = ((value / 10) as u8, value % 10);
        }
        digits.push(rest);
    }
    digits.iter().rev().try_for_each(|digit| write!(f, "{digit}"))
}
