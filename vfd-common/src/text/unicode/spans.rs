//! Stand-ins for stretches of consecutive characters, written as text and packed at compile time.

use crate::text::charset::table::split_first;

/// How many characters of a stretch share a stand-in. The number is its power of two.
#[derive(Clone, Copy)]
pub(super) enum Sharing {
    Each = 0,
    /// A capital and the small letter after it. A Latin stand-in turns small for the second.
    Pair = 1,
    Four = 2,
    Eight = 3,
}

/// The first character of each group that shares a stand-in, and then the stand-ins.
pub(super) type Line = (Sharing, &'static str, &'static str);

/// In a [`Line`], for a character that has no stand-in.
const NONE: u32 = '□' as u32;

/// A stretch. Its stand-ins follow those of the stretch before it.
#[derive(Clone, Copy)]
struct Span {
    first: u16,
    sharing: Sharing,
    count: u8,
}

/// Packed [`Line`]s.
pub(super) struct Spans<const SPANS: usize, const BYTES: usize, const OTHERS: usize> {
    spans: [Span; SPANS],
    /// Each is ASCII, or 80H more than an index into `others`, or beyond those for none.
    stand_ins: [u8; BYTES],
    others: [u16; OTHERS],
}

/// The three sizes that [`Spans`] needs for `lines`.
pub(super) const fn sizes(lines: &[Line]) -> [usize; 3] {
    Spans::<256, 4096, 127>::pack(lines).1
}

impl<const SPANS: usize, const BYTES: usize, const OTHERS: usize> Spans<SPANS, BYTES, OTHERS> {
    /// The number of the character that stands in for the one with this `number`.
    pub(super) const fn find(&self, number: u32) -> Option<u32> {
        let (mut spans, mut start) = (self.spans.as_slice(), 0);
        while let [span, later @ ..] = spans {
            let Some(place) = number.checked_sub(span.first as u32) else {
                break;
            };
            let group = place >> span.sharing as u32;
            if group < span.count as u32 {
                let is_small = matches!(span.sharing, Sharing::Pair) && place % 2 == 1;
                return self.stand_in(start + group as usize, is_small);
            }
            (spans, start) = (later, start + span.count as usize);
        }
        None
    }

    const fn stand_in(&self, index: usize, is_small: bool) -> Option<u32> {
        if index >= BYTES {
            return None;
        }
        let stand_in = match self.stand_ins[index] as usize {
            ascii @ ..0x80 => ascii as u32,
            other if other - 0x80 < OTHERS => self.others[other - 0x80] as u32,
            _ => return None,
        };
        Some(match stand_in {
            ..0x100 if is_small => stand_in | 0x20,
            ..0x300 if is_small => stand_in + 1,
            _ => stand_in,
        })
    }

    /// Packs `lines`, which are in the order of Unicode, and counts what that takes.
    pub(super) const fn pack(mut lines: &[Line]) -> (Self, [usize; 3]) {
        let empty = Span {
            first: 0,
            sharing: Sharing::Each,
            count: 0,
        };
        let (mut spans, mut stand_ins, mut others) = ([empty; SPANS], [0; BYTES], [0; OTHERS]);
        let (mut span_count, mut byte_count, mut other_count) = (0, 0, 0);
        let mut next = 0;
        while let &[(sharing, keys, values), ref later @ ..] = lines {
            let (mut keys, mut values) = (keys.as_bytes(), values.as_bytes());
            while let Some((key, other_keys)) = split_first(keys) {
                let (value, other_values) = split_first(values).expect("too few stand-ins");
                assert!(next <= key && key <= 0xFFFF, "a character is out of order");
                if key != next
                    || spans[span_count - 1].sharing as u8 != sharing as u8
                    || spans[span_count - 1].count == u8::MAX
                {
                    (spans[span_count].first, spans[span_count].sharing) = (key as u16, sharing);
                    span_count += 1;
                }
                spans[span_count - 1].count += 1;
                stand_ins[byte_count] = encode(value, &mut others, &mut other_count);
                byte_count += 1;
                (next, keys, values) = (key + (1 << sharing as u32), other_keys, other_values);
            }
            assert!(values.is_empty(), "too many stand-ins");
            lines = later;
        }
        let packed = Self {
            spans,
            stand_ins,
            others,
        };
        (packed, [span_count, byte_count, other_count])
    }
}

/// The byte for a stand-in, which joins the first `count` of `others` if it has to.
const fn encode(value: u32, others: &mut [u16], count: &mut usize) -> u8 {
    match value {
        NONE => return u8::MAX,
        ..0x80 => return value as u8,
        _ => {}
    }
    let mut index = 0;
    while index < *count && others[index] as u32 != value {
        index += 1;
    }
    if index == *count {
        others[index] = value as u16;
        *count += 1;
    }
    0x80 + index as u8
}
