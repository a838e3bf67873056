//! Compiling a suite once, in the crate that defines it.
//!
//! Generic code is compiled in each crate that calls it, and again whenever that crate changes. But
//! if a generic function is `#[inline(never)]`, and a dependency has compiled it for the same
//! types, the compiler links that copy. A suite's hashes, multiplications, compressed bytes and
//! batches each enter through one such function. Its rarer operations are compiled by their caller.

use super::definition::{Hasher, Suite, from_expansion, hash_messages, hash_to_scalar};
use crate::groups::params::GroupParams;
use crate::groups::{base_table, batch, codec, group_law, sums};
use core::hint::black_box;

/// Names those functions of `S`. A `static` that points to this one makes its crate compile them.
/// It is never called, so the linker still leaves out every operation that a program does not use.
pub fn compile<S: Suite>() {
    type Group<S> = <S as Suite>::GroupLaw;
    black_box([
        Hasher::<S>::finish as *const (),
        hash_messages::<S> as _,
        hash_to_scalar::<S> as _,
        from_expansion::<S> as _,
        group_law::multiply::<Group<S>> as _,
        base_table::fill::<Group<S>> as _,
        base_table::multiply::<Group<S>> as _,
        base_table::multiply_batch::<Group<S>, S::Output> as _,
        base_table::multiply_generator::<Group<S>> as _,
        base_table::multiply_generator_batch::<Group<S>, S::Output> as _,
        sums::multiscalar::<Group<S>> as _,
        sums::multiscalar_vartime::<Group<S>> as _,
        codec::compress::<Group<S>> as _,
        codec::decode::<Group<S>, <Group<S> as GroupParams>::Format, S::Repr> as _,
        batch::multiply::<Group<S>, S::Output> as _,
        batch::compress::<Group<S>, S::Output> as _,
        batch::decompress::<Group<S>, S::Output> as _,
    ]);
}
