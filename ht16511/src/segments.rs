//! The strokes of a character position.

vfd_common::internal::flags! {
    /// Strokes of a 7-, 14- or 16-segment character.
    ///
    /// ```text
    ///   A1   A2         A = A1 | A2
    /// F UL UV UR B
    ///   G1   G2         G = G1 | G2
    /// E LL LV LR C
    ///   D1   D2         D = D1 | D2
    /// ```
    pub struct Segments: u32 {
        /// The whole top bar.
        const A = 0b11;
        /// The whole bottom bar.
        const D = 0b11 << 4;
        /// The whole middle bar.
        const G = 0b11 << 8;
        /// The left half of the top bar.
        const A1 = 1 << 0;
        /// The right half of the top bar.
        const A2 = 1 << 1;
        /// The upper right side.
        const B = 1 << 2;
        /// The lower right side.
        const C = 1 << 3;
        /// The left half of the bottom bar.
        const D1 = 1 << 4;
        /// The right half of the bottom bar.
        const D2 = 1 << 5;
        /// The lower left side.
        const E = 1 << 6;
        /// The upper left side.
        const F = 1 << 7;
        /// The left half of the middle bar.
        const G1 = 1 << 8;
        /// The right half of the middle bar.
        const G2 = 1 << 9;
        /// The upper left diagonal.
        const UL = 1 << 10;
        /// The upper vertical.
        const UV = 1 << 11;
        /// The upper right diagonal.
        const UR = 1 << 12;
        /// The lower left diagonal.
        const LL = 1 << 13;
        /// The lower vertical.
        const LV = 1 << 14;
        /// The lower right diagonal.
        const LR = 1 << 15;
        /// A dot where the inner strokes meet. A font lights it wherever two of them are lit.
        const CENTRE = 1 << 16;
    }
}

impl Segments {
    /// The strokes that a 7-segment digit lacks.
    pub(crate) const STARBURST: Self = Self::from_bits_retain(0b11_1111 << 10);

    /// Adds the centre dot where it joins two strokes.
    pub(crate) const fn with_centre(self) -> Self {
        let inner = self.intersection(Self::STARBURST.union(Self::G)).bits();
        let has_two = inner & inner.wrapping_sub(1) != 0;
        if has_two {
            self.union(Self::CENTRE)
        } else {
            self
        }
    }
}
