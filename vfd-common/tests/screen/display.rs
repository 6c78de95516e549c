//! A display in memory, written outside the crate as a user's own would be.

use vfd_common::{
    CharacterDisplay, Charset, Error, ErrorType, Frame, FrameId, Glyph, Layout, Overflow, Screen,
    font,
};

pub(crate) struct Display {
    layout: Layout,
    pub(crate) codes: Vec<u8>,
    marks: Vec<String>,
    pub(crate) glyphs: [Glyph; 8],
    /// One line for each frame: `r` for a restore, the slots loaded, and the cells changed.
    pub(crate) log: Vec<String>,
    /// Stores the next frame, and still reports an error.
    pub(crate) fail: bool,
    pub(crate) last_frame: Option<FrameId>,
}

impl Display {
    pub(crate) fn new(layout: Layout) -> Self {
        let cells = usize::from(layout.columns() * layout.rows());
        Self {
            layout,
            codes: vec![0xFF; cells],
            marks: vec![String::new(); cells],
            glyphs: [Glyph::BLANK; 8],
            log: Vec::new(),
            fail: false,
            last_frame: None,
        }
    }

    /// Glyphs read as the font's letter, or else as `<slot>`. Rows end in `|`.
    pub(crate) fn text(&self) -> String {
        let cell = |(index, &code): (usize, &u8)| {
            let glyph = self.glyphs.get(usize::from(code));
            let letter = font::EUROPEAN
                .iter()
                .find(|(_, drawn)| Some(drawn) == glyph);
            let shown = match letter {
                Some((letter, _)) => letter.to_string(),
                None if code.is_ascii() && code >= b' ' => char::from(code).to_string(),
                None => format!("<{code:X}>"),
            };
            let ends_row = (index + 1) % usize::from(self.layout.columns()) == 0;
            format!(
                "{shown}{}{}",
                self.marks[index],
                if ends_row { "|" } else { "" }
            )
        };
        self.codes.iter().enumerate().map(cell).collect()
    }

    pub(crate) fn flush(&mut self, screen: &mut Screen<16>) -> String {
        self.log.clear();
        screen.flush(self).unwrap();
        self.text()
    }

    pub(crate) fn show(&mut self, screen: &mut Screen<16>, text: &str) -> String {
        screen.clear();
        screen.write_text(text);
        self.flush(screen)
    }
}

pub(crate) fn dots(
    columns: u8,
    rows: u8,
    charset: &'static Charset,
    slots: u8,
) -> (Display, Screen<16>) {
    pair(Layout::new(columns, rows, charset, Overflow::Wrap).with_glyph_slots(slots))
}

pub(crate) fn pair(layout: Layout) -> (Display, Screen<16>) {
    (Display::new(layout), Screen::new(layout).unwrap())
}

impl ErrorType for Display {
    type BusError = &'static str;
}

type Outcome = Result<(), Error<&'static str>>;

impl CharacterDisplay for Display {
    fn layout(&self) -> Layout {
        self.layout
    }

    fn draw(&mut self, frame: Frame<'_>) -> Outcome {
        let slots: Vec<_> = frame.glyphs().map(|(slot, _)| slot).collect();
        for (slot, glyph) in frame.glyphs() {
            self.glyphs[usize::from(slot)] = glyph;
        }
        assert_eq!(frame.cells().len(), self.codes.len());
        let mut changed = Vec::new();
        for (index, cell) in frame
            .cells()
            .iter()
            .enumerate()
            .filter(|(_, cell)| cell.is_changed())
        {
            self.codes[index] = cell.code();
            self.marks[index] =
                "·".repeat(cell.has_point().into()) + &"⁚".repeat(cell.has_colon().into());
            changed.push(index);
        }
        assert_eq!(
            frame.is_unchanged(),
            !frame.is_restore() && slots.is_empty() && changed.is_empty()
        );
        self.log.push(format!(
            "{}{slots:?}{changed:?}",
            if frame.is_restore() { "r" } else { "" }
        ));
        self.last_frame = (!std::mem::take(&mut self.fail)).then_some(frame.id());
        self.last_frame.map(drop).ok_or(Error::Bus("broken"))
    }

    fn last_frame(&self) -> Option<FrameId> {
        self.last_frame
    }

    fn write_text(&mut self, text: &str) -> Outcome {
        self.log.push(text.into());
        if self.fail {
            Err(Error::Bus("broken"))
        } else {
            Ok(())
        }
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

    fn write_codes(&mut self, _: &[u8]) -> Outcome {
        self.init()
    }

    fn define_glyph(&mut self, _: u8, _: &Glyph) -> Outcome {
        self.init()
    }

    fn set_display_on(&mut self, _: bool) -> Outcome {
        self.init()
    }
}
