//! Reading a table at a secret index in each lane, by reading all of it.

use crate::backend::simd::{MAX_LANES, Simd};

/// In each lane, the words of the candidate at that lane's index. Word i of candidate j is
/// `word(j, i)`.
#[inline(always)]
pub fn scan<S: Simd, const WORDS: usize>(
    indices: &[u32],
    count: usize,
    word: impl Fn(usize, usize) -> S,
) -> [S; WORDS] {
    let mut widened = [0; MAX_LANES];
    for (wide, &index) in widened.iter_mut().zip(&indices[..S::LANES]) {
        *wide = index.into();
    }
    let (indices, mut place) = (S::load(&widened), S::broadcast(0));
    let mut found = [S::broadcast(0); WORDS];
    for j in 0..count {
        let is_here = indices.equal(place);
        for i in 0..WORDS {
            found[i] = found[i].or(word(j, i).and(is_here));
        }
        place = place.add(S::broadcast(1));
    }
    found
}
