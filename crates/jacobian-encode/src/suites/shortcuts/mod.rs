//! What a suite has beyond its preset: quicker formulas for the same values.

mod hessian_cover;

mod quasi127;
