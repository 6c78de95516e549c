//! Matches the file's signals to the chip's pins, and gathers their changes into samples.

mod choices;
mod interface;
mod mapping;
mod names;
mod numbered_channels;
mod sample;
mod sampler;
mod timeline;

use std::io::Read;

pub(super) use choices::{Choices, Target};
pub(super) use interface::best_interface;
pub(super) use mapping::Mapping;
pub(super) use names::is_known;
use numbered_channels::Numbered;
pub(super) use sample::{Ending, Facts, SCL, SDA, Sample};
pub(super) use sampler::Sampler;
use timeline::Timeline;

use super::error::ReplayError;
use super::read::{Body, FS_PER_NS, Header, Period};

/// Begins to sample at the time `start`, and looks ahead where the header leaves something open.
pub(super) fn open<'a, R: Read>(
    header: &Header,
    body: &'a mut Body<R>,
    mapping: &'a Mapping<'a>,
    start: u64,
) -> Result<(Sampler<'a, R>, Facts), ReplayError> {
    let Some(unit) = header.unit_fs.map(Period::from_fs).or(header.sample_period) else {
        let message =
            "the file counts samples and does not state their rate: give it with --sample-rate";
        return Err(ReplayError::Format(message.into()));
    };
    let rate_is_known = header.sample_period.is_some();
    let exact = header.written_by_us && header.unit_fs == Some(FS_PER_NS) && !rate_is_known;
    let mut sampler = Sampler::new(body, mapping, Timeline::new(unit, start), exact);

    let mut resolution = timeline::resolution(header, unit.fs());
    let mut numbered = Numbered::new(mapping);
    let hides_rate = header.is_table && !rate_is_known;
    if hides_rate || numbered.is_some() {
        let first_samples = sampler.look_ahead(numbered.as_mut())?;
        if hides_rate {
            resolution = timeline::estimate_resolution(first_samples);
        }
    }
    let note = numbered.map_or(Ok(None), |numbered| numbered.judge())?;
    let facts = Facts {
        signals: mapping.names(),
        exact,
        written_by_us: header.written_by_us,
        resolution,
        rate_is_known,
        is_i2c: mapping.is_i2c,
        notes: Vec::from_iter(note),
    };
    Ok((sampler, facts))
}
