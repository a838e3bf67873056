//! Operations on one limb that the optimiser must treat in a particular way.
//!
//! A limb has 64 bits on every CPU. Where the registers have 32, a compiler would find the carry of a
//! limb by comparing it in two steps, with a branch between them, and would multiply limbs through a
//! library call. So there these functions work on the halves of a limb. A sum or a product of halves
//! fits in 64 bits, and its carry is simply its upper half.

/// Whether the CPU's registers are narrower than a limb. WebAssembly has no product of 128 bits.
pub const NARROW: bool = !cfg!(target_pointer_width = "64");

/// Whether sums go by halves too. WebAssembly adds and compares whole limbs without a branch.
const ADDS_HALVES: bool = NARROW && !cfg!(target_family = "wasm");

/// Whether each carry costs a comparison, so that it pays to have few of them.
pub const LACKS_CARRY_FLAG: bool = cfg!(target_family = "wasm");

/// Whether code must be small rather than quick: on a microcontroller.
pub const COMPACT: bool = NARROW && cfg!(target_os = "none");

/// The same value, about which the optimiser knows nothing.
#[inline(always)]
fn opaque_register(value: usize) -> usize {
    core::cfg_select! {
        any(
            target_arch = "aarch64",
            target_arch = "arm",
            target_arch = "riscv32",
            target_arch = "riscv64",
            target_arch = "x86",
            target_arch = "x86_64",
        ) => {
            let mut value = value;
            // SAFETY: the template is a comment; no instruction runs.
            unsafe {
                core::arch::asm!("/* {0} */", inout(reg) value, options(pure, nomem, nostack, preserves_flags));
            }
            value
        }
        // SAFETY: the pointer comes from a reference.
        _ => unsafe { core::ptr::read_volatile(&value) },
    }
}

#[inline(always)]
fn split(limb: u64) -> [u32; 2] {
    [limb as u32, (limb >> 32) as u32]
}

#[inline(always)]
fn join(low: u32, high: u32) -> u64 {
    u64::from(high) << 32 | u64::from(low)
}

/// An optimisation barrier: the same value, so that a mask cannot become a branch.
#[inline(always)]
pub fn opaque(value: u64) -> u64 {
    if NARROW {
        let [low, high] = split(value);
        join(opaque_register(low as usize) as u32, opaque_register(high as usize) as u32)
    } else {
        opaque_register(value as usize) as u64
    }
}

/// All ones if `bit`, else zero, hidden from the optimiser so that it stays a mask.
#[inline(always)]
pub fn mask(bit: bool) -> u64 {
    let mask = opaque_register(usize::from(bit).wrapping_neg());
    if NARROW { join(mask as u32, mask as u32) } else { mask as u64 }
}

/// `set` if a and b have a bit in common, else `clear`. A conditional move takes one cycle, where a
/// mask takes several.
#[inline(always)]
pub fn select_by_bits(a: u64, b: u64, set: u64, clear: u64) -> u64 {
    core::cfg_select! {
        all(target_arch = "x86_64", not(field_core_portable)) => {
            let mut chosen = clear;
            // SAFETY: only the named registers and the flags change.
            unsafe {
                core::arch::asm!(
                    "test {}, {}", "cmovnz {}, {}",
                    in(reg) a, in(reg) b, inout(reg) chosen, in(reg) set, options(pure, nomem, nostack),
                );
            }
            chosen
        }
        all(target_arch = "aarch64", not(field_core_portable)) => {
            let chosen;
            // SAFETY: only the named registers and the flags change.
            unsafe {
                core::arch::asm!(
                    "tst {}, {}", "csel {}, {}, {}, ne",
                    in(reg) a, in(reg) b, lateout(reg) chosen, in(reg) set, in(reg) clear,
                    options(pure, nomem, nostack),
                );
            }
            chosen
        }
        _ => {
            let common = opaque(a & b);
            clear ^ mask((common | common.wrapping_neg()) >> 63 == 1) & (clear ^ set)
        }
    }
}

/// Sets the mask at a secret index below 64 to all ones, and the others to zero.
#[inline(always)]
pub fn index_masks(index: u32, masks: &mut [u64]) {
    // By halves, since a CPU of 32 bits may branch on the count of a longer shift.
    for (half, masks) in (0..).zip(masks.chunks_mut(32)) {
        let is_here = opaque((index >> 5 ^ half ^ 1).into()) as u32;
        let one_hot = opaque((is_here << (index & 31)).into()) as u32;
        for (j, mask) in masks.iter_mut().enumerate() {
            *mask = i64::from((one_hot << (31 - j)).cast_signed() >> 31).cast_unsigned();
        }
    }
    // No later code may know that a mask has only two values.
    core::hint::black_box(masks);
}

/// ab + c + d on halves, which cannot overflow. On Arm it is one instruction.
#[inline(always)]
fn multiply_add_halves(a: u32, b: u32, c: u32, d: u32) -> [u32; 2] {
    split(u64::from(a).wrapping_mul(b.into()).wrapping_add(c.into()).wrapping_add(d.into()))
}

/// The low and the high limb of ab + c + d.
#[inline(always)]
pub fn multiply_add(a: u64, b: u64, c: u64, d: u64) -> (u64, u64) {
    if !NARROW {
        return a.carrying_mul_add(b, c, d);
    }
    let ([a0, a1], [b0, b1], [c0, c1], [d0, d1]) = (split(a), split(b), split(c), split(d));
    let [r0, carry] = multiply_add_halves(a0, b0, c0, d0);
    let [middle, upper] = multiply_add_halves(a1, b0, c1, carry);
    let [r1, carry] = multiply_add_halves(a0, b1, middle, d1);
    let [r2, r3] = multiply_add_halves(a1, b1, upper, carry);
    (join(r0, r1), join(r2, r3))
}

/// The low and the high limb of ab.
#[inline(always)]
pub fn multiply(a: u64, b: u64) -> (u64, u64) {
    multiply_add(a, b, 0, 0)
}

/// a + b + carry on halves. Thumb-1 can only turn a flag into a value by a branch, so on Arm the
/// compiler must not learn that the carry is one bit. Later Arm CPUs, which are those with atomics,
/// do it in one instruction as a·1 + b + carry.
#[inline(always)]
fn add_halves(a: u32, b: u32, carry: u32) -> [u32; 2] {
    if cfg!(all(target_arch = "arm", target_has_atomic = "32")) {
        return multiply_add_halves(a, opaque_register(1) as u32, b, carry);
    }
    let hide = |half: u32| {
        if cfg!(target_arch = "arm") { opaque_register(half as usize) as u32 } else { half }
    };
    let [sum, carry] = split(u64::from(a).wrapping_add(b.into()).wrapping_add(hide(carry).into()));
    [sum, hide(carry)]
}

/// a + b + carry. On x86-64 the intrinsic keeps a chain of these in the carry flag.
#[inline(always)]
pub fn add_with_carry(a: u64, b: u64, carry: bool) -> (u64, bool) {
    if ADDS_HALVES {
        let ([a0, a1], [b0, b1]) = (split(a), split(b));
        let [low, carry] = add_halves(a0, b0, carry.into());
        let [high, carry] = add_halves(a1, b1, carry);
        return (join(low, high), carry & 1 == 1);
    }
    core::cfg_select! {
        all(target_arch = "x86_64", not(field_core_portable)) => {
            let mut sum = 0;
            let carry = core::arch::x86_64::_addcarry_u64(carry.into(), a, b, &mut sum);
            (sum, carry != 0)
        }
        target_family = "wasm" => a.carrying_add(b, carry),
        // On aarch64 the compiler may branch on a carry that it knows to be one bit.
        _ => {
            let sum = u128::from(a).wrapping_add(b.into()).wrapping_add(opaque(carry.into()).into());
            (sum as u64, opaque((sum >> 64) as u64) & 1 == 1)
        }
    }
}

/// a − b − borrow.
#[inline(always)]
pub fn subtract_with_borrow(a: u64, b: u64, borrow: bool) -> (u64, bool) {
    core::cfg_select! {
        all(target_arch = "x86_64", not(field_core_portable)) => {
            let mut difference = 0;
            let borrow = core::arch::x86_64::_subborrow_u64(borrow.into(), a, b, &mut difference);
            (difference, borrow != 0)
        }
        target_family = "wasm" => a.borrowing_sub(b, borrow),
        _ => {
            let (difference, carry) = add_with_carry(a, !b, !borrow);
            (difference, !carry)
        }
    }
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
    a.wrapping_sub(b).wrapping_add(modulus & mask(subtract_with_borrow(a, b, false).1))
}
