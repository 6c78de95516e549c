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
        /// A dot where the inner strokes meet. A font lights it wherever two of them are lit, and
        /// in the middle bar of `3`, `E` and `F`.
        const CENTRE = 1 << 16;
        /// A dot in the top left corner. A font lights it with any stroke that ends there.
        const TOP_LEFT = 1 << 17;
        /// A dot in the middle of the top bar. A font lights it with that bar or `UV`.
        const TOP_CENTRE = 1 << 18;
        /// A dot in the top right corner. A font lights it with any stroke that ends there.
        const TOP_RIGHT = 1 << 19;
        /// A dot in the bottom left corner. A font lights it with any stroke that ends there.
        const BOTTOM_LEFT = 1 << 20;
        /// A dot in the middle of the bottom bar. A font lights it with that bar or `LV`.
        const BOTTOM_CENTRE = 1 << 21;
        /// A dot in the bottom right corner. A font lights it with any stroke that ends there.
        const BOTTOM_RIGHT = 1 << 22;
    }
}

/// [`Segments`] in the three bytes that their bits fill.
pub(crate) type Packed = [u8; 3];

impl Segments {
    /// The strokes that a 7-segment digit lacks.
    pub(crate) const STARBURST: Self = Self::from_bits_retain(0b11_1111 << 10);

    pub(crate) const DIAGONALS: Self = Self::STARBURST.difference(Self::UV.union(Self::LV));

    /// The dots along the top and the bottom.
    pub(crate) const EDGE_DOTS: Self = Self::from_bits_retain(0b11_1111 << 17);

    const DOTS: Self = Self::EDGE_DOTS.union(Self::CENTRE);

    pub(crate) const fn without_dots(self) -> Self {
        self.difference(Self::DOTS)
    }

    /// As a font keeps them.
    pub(crate) const fn pack(self) -> Packed {
        let [low, middle, high, _] = self.bits().to_le_bytes();
        [low, middle, high]
    }

    pub(crate) const fn unpack([low, middle, high]: Packed) -> Self {
        Self::from_bits_retain(u32::from_le_bytes([low, middle, high, 0]))
    }

    /// Adds each dot along the top and the bottom that a stroke touches.
    pub(crate) fn with_edge_dots(self) -> Self {
        let dot = |dot, strokes| {
            if self.intersects(strokes) {
                dot
            } else {
                Self::empty()
            }
        };
        self | dot(Self::TOP_LEFT, Self::A1 | Self::F | Self::UL)
            | dot(Self::TOP_CENTRE, Self::A | Self::UV)
            | dot(Self::TOP_RIGHT, Self::A2 | Self::B | Self::UR)
            | dot(Self::BOTTOM_LEFT, Self::D1 | Self::E | Self::LL)
            | dot(Self::BOTTOM_CENTRE, Self::D | Self::LV)
            | dot(Self::BOTTOM_RIGHT, Self::D2 | Self::C | Self::LR)
    }

    /// Adds the centre dot where it joins two strokes.
    pub(crate) const fn with_centre(self) -> Self {
        let inner = self.intersection(Self::STARBURST.union(Self::G)).bits();
        if inner.count_ones() >= 2 {
            self.union(Self::CENTRE)
        } else {
            self
        }
    }
}
