//! Reading a table at a secret index in each lane, by reading all of it.

use crate::backend::simd::{MAX_LANES, Simd};

/// The indices of up to two vectors, by vector and then by lane.
#[inline(always)]
pub fn by_vector<S: Simd>(indices: &[u32]) -> [[u64; MAX_LANES]; 2] {
    let mut words = [[0; MAX_LANES]; 2];
    for (lane, &index) in indices.iter().enumerate() {
        words[lane / S::LANES][lane % S::LANES] = index.into();
    }
    words
}

/// In each lane, the words of the candidate at that lane's index. Word i of candidate j is
/// `word(j, i)`.
#[inline(always)]
pub fn scan<S: Simd, const WORDS: usize>(
    indices: S,
    count: usize,
    word: impl Fn(usize, usize) -> S,
) -> [S; WORDS] {
    let mut place = S::broadcast(0);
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
