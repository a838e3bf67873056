//! The fast Kummer surface of a curve whose six Weierstrass points are rational.
//!
//! Each way to write f̃ as a product of two cubics gives a plane, called a trope, that touches the
//! surface. The fast coordinates are multiples of four tropes. See "Finding the surface" in
//! `docs/derivations/genus-2-shortcuts.md`.

use super::jacobian::{Jacobian, Shortcut};
use crate::preset::field;
use crate::preset::values::{Printer, block};
use crate::tables::{lattice, literal};
use jacobian_encode::FiniteField;
use jacobian_encode::define::Kummer;
use jacobian_encode::internal::{Integers, Law, Model, Polynomial, smaller_root_vartime};
use num_bigint::BigUint;
use std::array::from_fn;

type Matrix<F> = [[F; 4]; 4];

/// The arguments of the library's `Kummer`.
struct Surface<F> {
    matrices: [Matrix<F>; 3],
    theta: [F; 4],
    roots: [F; 6],
}

fn hadamard<F: FiniteField>([x, y, z, t]: [F; 4]) -> [F; 4] {
    [x + y + z + t, x - y + z - t, x + y - z - t, x - y - z + t]
}

/// By Gauss and Jordan.
fn inverse<F: FiniteField>(matrix: Matrix<F>) -> Option<Matrix<F>> {
    let zero = matrix[0][0].zero_like();
    let unit = |i: usize, j: usize| zero.integer_like(u64::from(i == j));
    let mut rows: [[F; 8]; 4] =
        from_fn(|i| from_fn(|j| if j < 4 { matrix[i][j] } else { unit(i, j - 4) }));
    for i in 0..4 {
        let found = (i..4).find(|&row| rows[row][i] != zero)?;
        rows.swap(i, found);
        let scale = rows[i][i].inverse();
        let pivot = rows[i].map(|entry| entry * scale);
        rows = rows.map(|row| from_fn(|j| row[j] - row[i] * pivot[j]));
        rows[i] = pivot;
    }
    Some(rows.map(|row| from_fn(|j| row[4 + j])))
}

/// The surface of one way to pair the roots, if its coordinates are rational.
fn surface<F: FiniteField>(lead: F, roots @ [a, a2, b, b2, c, c2]: [F; 6]) -> Option<Surface<F>> {
    let (zero, one) = (lead.zero_like(), lead.one_like());
    let cubic = |[r, s, t]: [F; 3]| [-r * s * t, r * s + (r + s) * t, -(r + s + t)];
    let cubics = [[b, c, b2, c2], [b2, c, b, c2], [b, c2, b2, c], [b2, c2, b, c]]
        .map(|[b, c, b2, c2]| [cubic([a, b, c]), cubic([a2, b2, c2])]);
    // A trope at the class of two roots. Adding those of b, or those of c, permutes the tropes.
    let value = |trope: usize, [r, s]: [F; 2]| {
        let [g, h] = cubics[trope].map(|g| g[1] + g[2] * (r + s) + (r + s).squared() - r * s);
        g * h
    };
    let ratio = |first, second, pair| value(first, pair) * value(second, pair).inverse();
    let [y, z] = [ratio(0, 1, [b, b2]), ratio(0, 2, [c, c2])].map(smaller_root_vartime);
    let theta = [one, y?, z?, y? * z? * ratio(2, 0, [b, b2])];
    let project = from_fn(|i| {
        let [g, h] = cubics[i];
        let trope = [g[0] * h[2] + g[2] * h[0], -(g[0] + h[0]), g[1] + h[1]].map(|c| lead * c);
        [trope[0], trope[1], trope[2], one].map(|c| theta[i] * c)
    });

    // In the coordinates H(x), a class T of order 2 swaps them in pairs, and scales them.
    let dual @ [big_a, big_b, big_c, big_d] = hadamard(theta);
    let rho = smaller_root_vartime(big_a * big_b * (big_c * big_d).inverse())?;
    let columns: Matrix<F> = from_fn(|j| {
        let [x, y, z, t] = hadamard(from_fn(|i| if i == j { one } else { zero }));
        hadamard([big_a * y, big_b * x, rho * big_c * t, rho * big_d * z])
    });
    let matrices = [project, inverse(project)?, from_fn(|i| columns.map(|column| column[i]))];
    (!dual.contains(&zero)).then_some(Surface { matrices, theta, roots })
}

impl<F: FiniteField> Surface<F> {
    /// 1/θ and 1/H(θ).
    fn inverses(&self) -> [[F; 4]; 2] {
        [self.theta, hadamard(self.theta)].map(|point| point.map(F::inverse))
    }

    /// The same points in short integers, if they have such coordinates.
    fn short_inverses(&self) -> Option<[[i16; 4]; 2]> {
        let prime = field::order(&self.theta[0]);
        let [first, second] = self.inverses().map(|point| {
            let ratios = point.map(|c| field::integer(&(c * point[0].inverse())));
            let short = lattice::short_multiple(&ratios, &prime);
            let short: Option<Vec<i16>> = short.iter().map(|c| c.try_into().ok()).collect();
            short?.try_into().ok().filter(|short: &[i16; 4]| !short.contains(&0))
        });
        Some([first?, second?])
    }
}

/// The 15 ways to pair six things.
fn pairings<T: Copy>(things: [T; 6]) -> impl Iterator<Item = [T; 6]> {
    (1..6).flat_map(move |first| {
        (3..6).map(move |second| {
            let mut paired = things;
            paired.swap(1, first);
            paired.swap(3, second);
            paired
        })
    })
}

/// A class on the first trope: any point, and the Weierstrass points of the first cubic.
fn class_with_zero<F: FiniteField>(
    Jacobian { model, .. }: &Jacobian<'_, F>,
    [a, _, b, _, c, _]: [F; 6],
) -> Option<[F; 6]> {
    let (sextic, zero, one) = (Polynomial::new(model.sextic()), a.zero_like(), a.one_like());
    let point = |x: F| Some((x, smaller_root_vartime(sextic.evaluate(x)).filter(|&y| y != zero)?));
    let (x, y) = (0..64).find_map(|x| point(a.integer_like(x)))?;
    Some(
        model.add(
            &[x * a, -(x + a), -(y * a), y, one, x - a],
            &[b * c, -(b + c), zero, zero, one, one],
        ),
    )
}

/// Takes a surface with short constants if there is one.
pub fn find<F: FiniteField>(jacobian: &Jacobian<'_, F>, printer: &Printer<'_>) -> Option<Shortcut> {
    let sextic = jacobian.model.sextic();
    let mut roots = Polynomial::new(sextic).roots();
    roots.sort_by_cached_key(field::integer);
    let surfaces = pairings(roots.try_into().ok()?).filter_map(|roots| surface(sextic[6], roots));
    let found = surfaces.min_by_key(|surface| surface.short_inverses().is_none())?;
    let (Surface { matrices, roots, .. }, short) = (&found, found.short_inverses());

    let kummer = Kummer::from_constants(*matrices, found.inverses(), short, *roots);
    let (model, last) = (jacobian.model.with_shortcut(kummer), jacobian.order - 1u8);
    jacobian.check(class_with_zero(jacobian, *roots), |class| {
        let (class, bits) = (model.to_affine(&class), last.bits() as usize);
        let [cofactor, last_bytes] = [jacobian.cofactor, &last].map(BigUint::to_bytes_be);
        let product =
            model.multiply_in_subgroup(&class, &Integers::shared(&last_bytes), bits, None);
        jacobian.equal(&product, &jacobian.multiply(&class, &last))
            && bool::from(model.subgroup_mask(&class, &cofactor, &last_bytes))
                == jacobian.is_member(&class)
    })?;

    let rows = |rows: &[[F; 4]], indent| {
        let rows: Vec<String> = rows.iter().map(|row| printer.elements(row, indent + 4)).collect();
        literal::array(&rows, 1, indent)
    };
    let arguments = [
        literal::array(&matrices.map(|matrix| rows(&matrix, 8)), 1, 4),
        rows(&found.inverses(), 4),
        format!("::core::option::Option::{short:?}"),
        printer.elements(roots, 4),
    ];
    Some(Shortcut {
        kind: format!("crate::define::Kummer<{}>", printer.base),
        value: block("crate::define::Kummer::from_constants(", arguments, ")", 0),
    })
}
