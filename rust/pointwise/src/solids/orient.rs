//! Turns a mesh as it comes into closed shells that are wound anticlockwise.

use std::collections::BTreeMap;

use super::Solid;
use super::facet::Facet;
use crate::vector::oblique;
use crate::{Bounds, Error, Vector};

/// The vertices of a triangle, or of a segment with its first repeated.
type Element = [usize; 3];
/// An edge in 3D, or a vertex twice in 2D.
type Ridge = [usize; 2];

/// The facets of a solid.
pub(super) fn facets<V: Vector>(solid: &Solid<V>) -> Result<Vec<Facet<V>>, Error> {
    check(solid)?;
    let refuse = |problem: &str| {
        Error::Invalid(format!(
            "\"{}\" {problem}, and the pointwise method needs closed solids; mend it or use the \
             cached method",
            solid.name
        ))
    };
    let copies = distinct_elements(solid);
    // A doubled face is a stray copy, or else the wall between two parts that touch.
    let once: Vec<Element> = copies.keys().copied().collect();
    let unpaired = once.iter().filter(|&element| copies[element] % 2 == 1).copied().collect();
    let is_closed = |elements: &Vec<Element>| {
        !elements.is_empty() && ridges::<V>(elements).values().all(|users| users.len() % 2 == 0)
    };
    let elements = [once, unpaired].into_iter().find(is_closed);
    let mut shells = shells::<V>(elements.ok_or_else(|| refuse("is an open surface"))?);
    shells.retain_mut(|shell| wind_outward(shell, &solid.vertices));
    if shells.is_empty() {
        return Err(refuse("has no thickness"));
    }
    let turns = |users: &Vec<(usize, i32)>| users.iter().map(|user| user.1).sum::<i32>();
    if ridges::<V>(&shells.concat()).values().any(|users| turns(users) != 0) {
        return Err(refuse("has faces with no clear inside"));
    }
    let build = |shell: &Vec<Element>| -> Vec<Facet<V>> {
        let velocity = |vertex| solid.velocities.get(vertex).copied().unwrap_or(V::ZERO);
        let facet =
            |e: &Element| Facet::new(e.map(|v| solid.vertices[v]), e.map(velocity), solid.is_room);
        shell.iter().filter_map(facet).collect()
    };
    let cavities = cavities(&shells.iter().map(build).collect::<Vec<_>>());
    for (shell, _) in shells.iter_mut().zip(cavities).filter(|(_, is_cavity)| *is_cavity) {
        shell.iter_mut().for_each(flip::<V>);
    }
    Ok(shells.iter().flat_map(build).collect())
}

fn check<V: Vector>(solid: &Solid<V>) -> Result<(), Error> {
    let Solid { name, vertices, velocities, elements, .. } = solid;
    let problem = if elements.is_empty() || elements.len() % V::DIM != 0 {
        format!("needs elements of {} vertices each", V::DIM)
    } else if elements.iter().any(|&vertex| vertex as usize >= vertices.len()) {
        format!("has an element that names none of its {} vertices", vertices.len())
    } else if !velocities.is_empty() && velocities.len() != vertices.len() {
        "needs one velocity for each vertex, or none".to_owned()
    } else if !vertices.iter().chain(velocities).all(|vector| vector.length().is_finite()) {
        "has a vertex or a velocity that is not finite".to_owned()
    } else {
        return Ok(());
    };
    Err(Error::Invalid(format!("\"{name}\" {problem}")))
}

/// For each vertex, the one that stands for all at its place.
fn weld<V: Vector>(vertices: &[V]) -> Vec<usize> {
    let tolerance = 5e-7 * Bounds::around(vertices.iter().copied()).size().length();
    let height = |vertex: usize| vertices[vertex].dot(oblique());
    let mut order: Vec<usize> = (0..vertices.len()).collect();
    order.sort_by(|&a, &b| height(a).total_cmp(&height(b)));
    let mut welded: Vec<usize> = (0..vertices.len()).collect();
    for (rank, &vertex) in order.iter().enumerate() {
        let below = order[..rank].iter().rev();
        let twin = below
            .take_while(|&&other| height(vertex) - height(other) <= tolerance)
            .find(|&&other| (vertices[vertex] - vertices[other]).length() <= tolerance);
        if let Some(&twin) = twin {
            welded[vertex] = welded[twin];
        }
    }
    welded
}

/// The welded elements, with their winding forgotten, and how often each occurs.
fn distinct_elements<V: Vector>(solid: &Solid<V>) -> BTreeMap<Element, usize> {
    let welded = weld(&solid.vertices);
    let mut copies = BTreeMap::new();
    for corners in solid.elements.chunks_exact(V::DIM) {
        let mut corners: Vec<usize> = corners.iter().map(|&v| welded[v as usize]).collect();
        corners.sort_unstable();
        if corners.windows(2).all(|pair| pair[0] != pair[1]) {
            *copies.entry([corners[0], corners[1], corners[2 % V::DIM]]).or_default() += 1;
        }
    }
    copies
}

fn flip<V: Vector>(element: &mut Element) {
    let [a, b, c] = *element;
    *element = [b, a, if V::DIM == 2 { b } else { c }];
}

/// An element's ridges, each with the sense, 1 or −1, in which the element runs through it.
fn ridges_of<V: Vector>([a, b, c]: Element) -> impl Iterator<Item = (Ridge, i32)> {
    let edge = |from, to| if from < to { ([from, to], 1) } else { ([to, from], -1) };
    let ends = [([a, a], -1), ([b, b], 1), ([c, c], 0)];
    if V::DIM == 2 { ends } else { [edge(a, b), edge(b, c), edge(c, a)] }.into_iter().take(V::DIM)
}

/// The elements that meet at each ridge, with their senses.
fn ridges<V: Vector>(elements: &[Element]) -> BTreeMap<Ridge, Vec<(usize, i32)>> {
    let mut users = BTreeMap::<_, Vec<_>>::new();
    for (index, &element) in elements.iter().enumerate() {
        for (ridge, sense) in ridges_of::<V>(element) {
            users.entry(ridge).or_default().push((index, sense));
        }
    }
    users
}

/// Splits the elements into connected shells, and winds the elements of each alike.
fn shells<V: Vector>(elements: Vec<Element>) -> Vec<Vec<Element>> {
    let users = ridges::<V>(&elements);
    let mut left: Vec<Option<Element>> = elements.into_iter().map(Some).collect();
    let mut shells = Vec::new();
    for first in 0..left.len() {
        let (mut shell, mut front) = (Vec::new(), Vec::from_iter(left[first].take()));
        while let Some(element) = front.pop() {
            shell.push(element);
            for (ridge, sense) in ridges_of::<V>(element).filter(|(r, _)| users[r].len() == 2) {
                for &(index, its_sense) in &users[&ridge] {
                    if let Some(mut neighbour) = left[index].take() {
                        if its_sense == sense {
                            flip::<V>(&mut neighbour);
                        }
                        front.push(neighbour);
                    }
                }
            }
        }
        shells.extend((!shell.is_empty()).then_some(shell));
    }
    shells
}

/// Flips a shell whose volume is negative. False if it is flat.
fn wind_outward<V: Vector>(shell: &mut [Element], vertices: &[V]) -> bool {
    let bounds = Bounds::around(shell.iter().flatten().map(|&vertex| vertices[vertex]));
    let (mut volume, mut area) = (0.0, 0.0);
    for [a, b, c] in shell.iter().map(|element| element.map(|vertex| vertices[vertex])) {
        let normal = V::area_normal(b - a, c - a);
        volume += normal.dot(a - bounds.centre()) / V::DIM as f64;
        area += normal.length();
    }
    if volume < 0.0 {
        shell.iter_mut().for_each(flip::<V>);
    }
    volume.abs() > 1e-7 * area * bounds.size().length()
}

/// Which shells lie wholly within an odd number of others, as the inner wall of a hollow box does.
fn cavities<V: Vector>(shells: &[Vec<Facet<V>>]) -> Vec<bool> {
    const PROBES: usize = 32;
    let bounds: Vec<Bounds<V>> =
        shells.iter().map(|shell| Bounds::around(shell.iter().flat_map(|f| f.corners))).collect();
    let holds = |shell: &[Facet<V>], point: V| {
        let ahead = |facet: &&Facet<V>| facet.crossing(point, oblique()).is_some_and(|t| t > 0.0);
        shell.iter().filter(ahead).count() % 2 == 1
    };
    let within = |inner: usize, outer: usize| {
        let margins =
            [bounds[inner].low - bounds[outer].low, bounds[outer].high - bounds[inner].high];
        let mut probes = shells[inner].iter().step_by(shells[inner].len() / PROBES + 1);
        margins.iter().all(|margin| margin.components().all(|gap| gap > 0.0))
            && probes.all(|facet| holds(&shells[outer], facet.corners[0]))
    };
    let all = || 0..shells.len();
    all().map(|inner| all().filter(|&outer| within(inner, outer)).count() % 2 == 1).collect()
}
