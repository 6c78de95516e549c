//! A display in memory that remembers every shape which each cell has shown.

use vfd_common::{
    CharacterDisplay, Charset, Error, ErrorType, Frame, FrameId, Glyph, Layout, Overflow, Screen,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Face {
    Rom(char),
    Dots(Glyph),
}

pub(crate) const BLANK: Face = Face::Rom(' ');

pub(crate) struct Glass {
    layout: Layout,
    codes: Vec<u8>,
    glyphs: [Glyph; 8],
    last_frame: Option<FrameId>,
    /// For each cell, its faces during the last flush, from the one that it had before.
    pub(crate) seen: Vec<Vec<Face>>,
    /// How often a slot was redefined while a cell showed it.
    pub(crate) redefined_in_view: usize,
    /// The number of glyphs and cells that are sent before the bus fails.
    pub(crate) fails_after: Option<usize>,
}

/// One row of cells that are seven dots high.
pub(crate) fn tube(columns: u8, slots: u8) -> (Glass, Screen<16>) {
    let layout = Layout::new(columns, 1, &Charset::ASCII, Overflow::Clip);
    glass(layout.with_glyph_slots(slots).with_seven_dot_rows())
}

pub(crate) fn glass(layout: Layout) -> (Glass, Screen<16>) {
    let cells = usize::from(layout.columns() * layout.rows());
    let glass = Glass {
        layout,
        codes: vec![b' '; cells],
        glyphs: [Glyph::BLANK; 8],
        last_frame: None,
        seen: vec![Vec::new(); cells],
        redefined_in_view: 0,
        fails_after: None,
    };
    (glass, Screen::new(layout).unwrap())
}

/// How `text` looks in `font`, where the ROM has the rest.
pub(crate) fn faces(font: &[(char, Glyph)], text: &str) -> Vec<Face> {
    let face = |character| match font.iter().find(|entry| entry.0 == character) {
        Some(&(_, glyph)) if character != ' ' => Face::Dots(glyph),
        _ => Face::Rom(character),
    };
    text.chars().map(face).collect()
}

impl Glass {
    fn face(&self, index: usize) -> Face {
        let code = self.codes[index];
        let glyph = self.glyphs.get(usize::from(code));
        glyph.map_or(Face::Rom(code.into()), |&glyph| Face::Dots(glyph))
    }

    pub(crate) fn faces(&self) -> Vec<Face> {
        (0..self.codes.len())
            .map(|index| self.face(index))
            .collect()
    }

    pub(crate) fn flush(&mut self, screen: &mut Screen<16>) -> Vec<Face> {
        self.watch();
        screen.flush(self).unwrap();
        self.faces()
    }

    pub(crate) fn show(&mut self, screen: &mut Screen<16>, text: &str) -> Vec<Face> {
        screen.clear();
        screen.write_text(text);
        self.flush(screen)
    }

    /// Starts `seen` again.
    pub(crate) fn watch(&mut self) {
        for index in 0..self.codes.len() {
            self.seen[index].clear();
            self.look_at(index);
        }
    }

    /// The faces that any cell had between its first and its last.
    pub(crate) fn between(&self) -> Vec<Face> {
        let middles = self
            .seen
            .iter()
            .filter_map(|seen| seen.get(1..seen.len() - 1));
        middles.flatten().copied().collect()
    }

    fn look_at(&mut self, index: usize) {
        let face = self.face(index);
        if self.seen[index].last() != Some(&face) {
            self.seen[index].push(face);
        }
    }

    fn send(&mut self) -> Outcome {
        match &mut self.fails_after {
            Some(0) => return Err(Error::Bus(())),
            Some(left) => *left -= 1,
            None => {}
        }
        Ok(())
    }
}

impl ErrorType for Glass {
    type BusError = ();
}

type Outcome = Result<(), Error<()>>;

impl CharacterDisplay for Glass {
    fn layout(&self) -> Layout {
        self.layout
    }

    fn draw(&mut self, frame: Frame<'_>) -> Outcome {
        self.last_frame = None;
        for (slot, glyph) in frame.glyphs() {
            self.send()?;
            self.define_glyph(slot, &glyph)?;
        }
        for (index, cell) in frame.cells().iter().enumerate() {
            if cell.is_changed() {
                self.send()?;
                self.codes[index] = cell.code();
                self.look_at(index);
            }
        }
        self.last_frame = Some(frame.id());
        Ok(())
    }

    fn last_frame(&self) -> Option<FrameId> {
        self.last_frame
    }

    fn may_show_glyphs(&self) -> bool {
        self.codes.iter().any(|&code| code < 8)
    }

    fn define_glyph(&mut self, slot: u8, glyph: &Glyph) -> Outcome {
        self.last_frame = None;
        let is_new = std::mem::replace(&mut self.glyphs[usize::from(slot)], *glyph) != *glyph;
        if is_new && self.codes.contains(&slot) {
            self.redefined_in_view += 1;
            (0..self.codes.len()).for_each(|index| self.look_at(index));
        }
        Ok(())
    }

    fn write_codes(&mut self, codes: &[u8]) -> Outcome {
        self.last_frame = None;
        self.codes[..codes.len()].copy_from_slice(codes);
        Ok(())
    }

    fn init(&mut self) -> Outcome {
        unreachable!("a screen only draws")
    }

    fn restore(&mut self) -> Outcome {
        self.init()
    }

    fn clear(&mut self) -> Outcome {
        self.init()
    }

    fn set_cursor(&mut self, _: u8, _: u8) -> Outcome {
        self.init()
    }

    fn write_text(&mut self, _: &str) -> Outcome {
        self.init()
    }

    fn set_display_on(&mut self, _: bool) -> Outcome {
        self.init()
    }
}
