//! The operator variants that `ff` and `group` ask for, derived from the by-value ones.

/// `a op &b`, `a op= b` and `a op= &b` from `a op b`.
macro_rules! derive_operator {
    ([$($generics:tt)*] $left:ty, $right:ty, $op:ident::$method:ident, $assign:ident::$assign_method:ident) => {
        impl<$($generics)*> core::ops::$op<&$right> for $left {
            type Output = <$left as core::ops::$op<$right>>::Output;
            #[inline]
            fn $method(self, other: &$right) -> Self::Output {
                core::ops::$op::$method(self, *other)
            }
        }
        impl<$($generics)*> core::ops::$assign<$right> for $left {
            #[inline]
            fn $assign_method(&mut self, other: $right) {
                *self = core::ops::$op::$method(*self, other);
            }
        }
        impl<$($generics)*> core::ops::$assign<&$right> for $left {
            #[inline]
            fn $assign_method(&mut self, other: &$right) {
                *self = core::ops::$op::$method(*self, *other);
            }
        }
    };
}

/// `Sum` or `Product`, of values and of references.
macro_rules! derive_fold {
    ([$($generics:tt)*] $type:ty, $trait:ident::$method:ident, $start:expr, $op:tt) => {
        impl<$($generics)*> core::iter::$trait for $type {
            fn $method<I: Iterator<Item = Self>>(items: I) -> Self {
                items.fold($start, |total, item| total $op item)
            }
        }
        impl<'item, $($generics)*> core::iter::$trait<&'item $type> for $type {
            fn $method<I: Iterator<Item = &'item Self>>(items: I) -> Self {
                items.fold($start, |total, item| total $op *item)
            }
        }
    };
}

/// `Clone`, `Copy` and `Eq` without bounds on marker parameters; equality is `ct_eq`.
macro_rules! derive_value {
    ([$($generics:tt)*] $type:ty) => {
        impl<$($generics)*> Clone for $type {
            #[inline]
            fn clone(&self) -> Self {
                *self
            }
        }
        impl<$($generics)*> Copy for $type {}
        impl<$($generics)*> PartialEq for $type {
            fn eq(&self, other: &Self) -> bool {
                subtle::ConstantTimeEq::ct_eq(self, other).into()
            }
        }
        impl<$($generics)*> Eq for $type {}
    };
}

/// Everything that follows from `+`, `-`, `*` and `ct_eq` on the elements of a field.
macro_rules! derive_field_operators {
    ([$($generics:tt)*] $type:ty) => {
        crate::arithmetic::operators::derive_value!([$($generics)*] $type);
        crate::arithmetic::operators::derive_operator!([$($generics)*] $type, $type, Add::add, AddAssign::add_assign);
        crate::arithmetic::operators::derive_operator!([$($generics)*] $type, $type, Sub::sub, SubAssign::sub_assign);
        crate::arithmetic::operators::derive_operator!([$($generics)*] $type, $type, Mul::mul, MulAssign::mul_assign);
        impl<$($generics)*> core::ops::Neg for $type {
            type Output = Self;
            #[inline]
            fn neg(self) -> Self {
                crate::FiniteField::zero_like(&self) - self
            }
        }
        impl<$($generics)*> crate::arithmetic::lanes::Sealed for $type {}
    };
}

pub(crate) use {derive_field_operators, derive_fold, derive_operator, derive_value};
