//! Whole small fields and Jacobians.

use jacobian_encode::{Divisor, FiniteField, Jacobian, JacobianError};

/// The elements of a small prime or binary field.
pub fn elements<F: FiniteField>(field: F) -> Vec<F> {
    (0..field.with_order(|order| order[0])).map(|n| field.integer_like(n)).collect()
}

/// Every list of `length` items.
pub fn tuples<T: Copy>(items: &[T], length: usize) -> Vec<Vec<T>> {
    let extend = |lists: Vec<Vec<T>>| {
        lists
            .iter()
            .flat_map(|list| items.iter().map(|&item| [list, &[item][..]].concat()))
            .collect()
    };
    (0..length).fold(vec![vec![]], |lists, _| extend(lists))
}

/// Every valid (u, v, n) over a field with these elements, by brute force.
pub fn classes<F: FiniteField>(jacobian: &Jacobian<F>, field: &[F]) -> Vec<Divisor<F>> {
    let weights: Vec<Option<usize>> = (0..=jacobian.genus()).map(Some).chain([None]).collect();
    let mut found = Vec::new();
    for degree in 0..=jacobian.genus() {
        for pair in tuples(field, 2 * degree) {
            let (u, v) = ([&pair[..degree], &[field[0].one_like()]].concat(), &pair[degree..]);
            if jacobian.divisor(&u, v, None) != Err(JacobianError::NotOnJacobian) {
                found.extend(weights.iter().filter_map(|&n| jacobian.divisor(&u, v, n).ok()));
            }
        }
    }
    found
}

/// The group's order from the curve's point counts over F_q, …, F_(q^g), by Newton's identities.
pub fn order_from_counts(q: i128, counts: &[i128]) -> i128 {
    let sums: Vec<i128> = (1..).zip(counts).map(|(k, count)| count - q.pow(k) - 1).collect();
    let mut zeta = vec![1];
    for k in 1..=counts.len() {
        zeta.push((1..=k).map(|i| sums[i - 1] * zeta[k - i]).sum::<i128>() / k as i128);
    }
    let genus = counts.len();
    zeta[genus] + (0..genus).map(|i| zeta[i] * (1 + q.pow((genus - i) as u32))).sum::<i128>()
}
