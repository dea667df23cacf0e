//! Saves an upres between two frames, and takes it up again.

use glam::{IVec3, Vec4};

use super::{Piece, Plan, Rows, Upres};
use crate::checkpoint::{Archive, damaged};
use crate::geometry::Track;
use crate::grid::TILE;
use crate::refinement::eddies::Eddies;
use crate::{Block, Error, State};

/// Each piece's core and block, as corners of signed indices. Without it there is one, of the whole box.
const PIECES: &str = "upres/pieces";

/// The key of one of a piece's entries.
fn key(piece: usize, name: &str) -> String {
    if piece == 0 { format!("upres/{name}") } else { format!("upres/{piece}/{name}") }
}

impl Upres {
    /// The state after the last frame, which must have succeeded.
    pub fn save(&self) -> Result<State, Error> {
        let mut state = State::new();
        let corners = self
            .pieces()
            .into_iter()
            .flat_map(|Piece { core, block }| [core.low, core.high, block.low, block.high]);
        state.put(PIECES, corners.flat_map(|corner| corner.as_uvec3().to_array()).collect());
        state.put("upres/steps", vec![self.steps]);
        for (place, own) in self.pieces.iter().enumerate() {
            state.put(&key(place, "dims"), own.rows.size.as_uvec3().to_array().to_vec());
            state.put(&key(place, "spans"), own.rows.spans().flatten().collect());
            let eddies = own.refiner.eddies()?;
            let mut numbers = Vec::with_capacity(6 * eddies.len());
            eddies
                .as_flattened()
                .iter()
                .for_each(|part| numbers.extend(part.truncate().to_array()));
            state.put(&key(place, "eddies"), numbers);
        }
        Track::save(&self.obstacles, "obstacles", &mut state);
        Ok(state)
    }

    /// Goes on from a saved state, exactly as if it had never stopped.
    pub fn restore(plan: Plan, mut state: State) -> Result<Self, Error> {
        let (mut upres, state) = (Self::new(plan)?, &mut state);
        let corner = |row: &[u32]| IVec3::from_array([0, 1, 2].map(|axis| row[axis] as i32));
        let block = |row: &[u32]| Block { low: corner(row), high: corner(&row[3..]) };
        let pieces = match state.contains_key(PIECES) {
            true => state
                .rows::<u32, 12>(PIECES)?
                .iter()
                .map(|row| Piece { core: block(row), block: block(&row[6..]) })
                .collect(),
            false => vec![upres.plan.whole()],
        };
        for (place, piece) in pieces.into_iter().enumerate() {
            let Piece { core, block } = piece;
            let is_sound = upres.plan.coarse.with_block(block).check().is_ok()
                && block.holds(core)
                && core.low % TILE == IVec3::ZERO;
            if !is_sound {
                return Err(damaged(PIECES));
            }
            let eddies = restore_eddies(&upres.plan, (place, piece.block), state)?;
            upres.pieces.push(upres.stirred(piece, eddies)?);
        }
        [upres.steps] = state.fixed("upres/steps")?;
        upres.obstacles = Track::restore(&upres.plan.coarse, "obstacles", state)?;
        Ok(upres)
    }
}

fn restore_eddies(
    plan: &Plan,
    (place, block): (usize, Block),
    state: &mut State,
) -> Result<Eddies, Error> {
    let ([dims_key, spans_key], dims) =
        (["dims", "spans"].map(|name| key(place, name)), block.dims());
    if state.fixed::<u32, 3>(&dims_key)?.map(|count| count as usize) != plan.fine_in(block)?.dims {
        return Err(damaged(&dims_key));
    }
    let spans: Vec<[u32; 2]> = state.rows(&spans_key)?;
    let fits = |&[start, end]: &[u32; 2]| start <= end && end as usize <= dims[2];
    if spans.len() != dims[0] * dims[1] || !spans.iter().all(fits) {
        return Err(damaged(&spans_key));
    }
    let rows = Rows::new(dims, plan.factors(), &spans);
    let numbers: Vec<f32> = state.sized(&key(place, "eddies"), 6 * rows.count)?;
    let eddy = |&[x, y, z, u, v, w]: &[f32; 6]| [Vec4::new(x, y, z, 0.0), Vec4::new(u, v, w, 0.0)];
    Ok(Eddies { rows, values: numbers.as_chunks().0.iter().map(eddy).collect() })
}
