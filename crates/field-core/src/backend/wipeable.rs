//! Room for a secret of any type, which need not know how to wipe itself.

use core::mem::MaybeUninit;

/// A value, or none once it is wiped. An `Option` would not do: writing `None` may copy whatever the
/// stack held into the unused bytes.
pub struct Wipeable<T> {
    value: MaybeUninit<T>,
    /// Whether `value` is initialised.
    is_set: bool,
}

impl<T> Wipeable<T> {
    #[inline]
    pub fn new(value: T) -> Self {
        Self { value: MaybeUninit::new(value), is_set: true }
    }

    /// The value, which `fresh` gives anew after a wipe.
    #[inline]
    pub fn get_or_insert_with(&mut self, fresh: impl FnOnce() -> T) -> &mut T {
        if !self.is_set {
            self.value.write(fresh());
            self.is_set = true;
        }
        // SAFETY: the value is set.
        unsafe { self.value.assume_init_mut() }
    }

    /// Drops the value where it lies, since a move would leave a copy.
    #[inline]
    fn clear(&mut self) {
        if core::mem::take(&mut self.is_set) {
            // SAFETY: the value was set, and is no longer marked so.
            unsafe { self.value.assume_init_drop() };
        }
    }
}

impl<T: Clone> Clone for Wipeable<T> {
    fn clone(&self) -> Self {
        match self.is_set {
            // SAFETY: the value is set.
            true => Self::new(unsafe { self.value.assume_init_ref() }.clone()),
            false => Self { value: MaybeUninit::uninit(), is_set: false },
        }
    }
}

impl<T> Drop for Wipeable<T> {
    #[inline]
    fn drop(&mut self) {
        self.clear();
    }
}

/// Overwrites every byte of the value, its padding too, by writes that the compiler must keep.
#[cfg(feature = "zeroize")]
impl<T> zeroize::Zeroize for Wipeable<T> {
    fn zeroize(&mut self) {
        self.clear();
        core::slice::from_mut(&mut self.value).zeroize();
    }
}

#[cfg(all(test, feature = "zeroize", feature = "std"))]
mod tests {
    use super::*;
    use std::rc::Rc;
    use zeroize::Zeroize;

    #[test]
    fn a_wipe_drops_the_value_once_and_leaves_only_zeros() {
        let owners = Rc::new(());
        let secret = || (owners.clone(), 7u8, MaybeUninit::new([7u8; 100]));
        let mut held = Wipeable::new(secret());
        let copy = held.clone();
        held.zeroize();
        held.zeroize();
        drop((copy, held.clone()));
        assert_eq!(Rc::strong_count(&owners), 1);

        let (start, length) = (held.value.as_ptr().cast::<u8>(), size_of_val(&held.value));
        // SAFETY: the wipe initialised each of these bytes.
        let bytes = unsafe { core::slice::from_raw_parts(start, length) };
        assert!(bytes.iter().all(|&byte| byte == 0));

        assert_eq!(held.get_or_insert_with(secret).1, 7);
        assert_eq!(Rc::strong_count(&owners), 2);
    }
}
