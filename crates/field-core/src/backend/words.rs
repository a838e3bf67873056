//! Operations on one limb that the optimiser must treat in a particular way.

/// The same value, about which the optimiser knows nothing: a mask cannot become a branch.
#[inline(always)]
pub fn opaque(value: u64) -> u64 {
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    {
        let mut value = value;
        // SAFETY: the template is a comment; no instruction runs.
        unsafe {
            core::arch::asm!("/* {0} */", inout(reg) value, options(pure, nomem, nostack, preserves_flags));
        }
        value
    }
    #[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
    core::hint::black_box(value)
}

/// All ones if `bit`, else zero, hidden from the optimiser so that it stays a mask.
#[inline(always)]
pub fn mask(bit: bool) -> u64 {
    opaque(u64::from(bit).wrapping_neg())
}

/// a + b + carry. On x86-64 the intrinsic keeps a chain of these in the carry flag.
#[inline(always)]
pub fn add_with_carry(a: u64, b: u64, carry: bool) -> (u64, bool) {
    #[cfg(all(target_arch = "x86_64", not(field_core_portable)))]
    {
        let mut sum = 0;
        let carry = core::arch::x86_64::_addcarry_u64(carry.into(), a, b, &mut sum);
        (sum, carry != 0)
    }
    #[cfg(not(all(target_arch = "x86_64", not(field_core_portable))))]
    a.carrying_add(b, carry)
}

/// a − b − borrow.
#[inline(always)]
pub fn subtract_with_borrow(a: u64, b: u64, borrow: bool) -> (u64, bool) {
    #[cfg(all(target_arch = "x86_64", not(field_core_portable)))]
    {
        let mut difference = 0;
        let borrow = core::arch::x86_64::_subborrow_u64(borrow.into(), a, b, &mut difference);
        (difference, borrow != 0)
    }
    #[cfg(not(all(target_arch = "x86_64", not(field_core_portable))))]
    a.borrowing_sub(b, borrow)
}

/// a − b, plus `modulus` if that borrows. On x86-64 a conditional move saves the steps of a mask.
#[inline(always)]
pub fn subtract_modulo(a: u64, b: u64, modulus: u64) -> u64 {
    #[cfg(all(target_arch = "x86_64", not(field_core_portable)))]
    {
        let mut difference = a;
        // SAFETY: only the named registers and the flags change.
        unsafe {
            core::arch::asm!(
                "sub {raised}, {b}", "sub {difference}, {b}", "cmovc {difference}, {raised}",
                difference = inout(reg) difference, raised = inout(reg) a.wrapping_add(modulus) => _,
                b = in(reg) b, options(pure, nomem, nostack),
            );
        }
        difference
    }
    #[cfg(not(all(target_arch = "x86_64", not(field_core_portable))))]
    a.wrapping_sub(b).wrapping_add(modulus & mask(a < b))
}
