//! Which variables depend on which, whatever the dates.
//!
//! Pair each variable with an equation that it appears in. A variable then depends on the others in
//! its equation, and those that depend on each other form a block. Neither the blocks nor their
//! order turn on which pairing is found. Most of a model lies outside its largest block.

use petgraph::algo::{kosaraju_scc, maximum_matching};
use petgraph::graph::{DiGraph, NodeIndex, UnGraph};
use petgraph::visit::{Dfs, GraphRef, IntoNeighbors, Reversed, Visitable};

use crate::error::PathError;
use crate::slopes::{Slopes, Term};

pub(crate) struct Structure {
    /// For each equation, the variable that it is paired with.
    pub(crate) paired: Vec<usize>,
    /// An edge leads from a variable to one that depends on it.
    graph: DiGraph<(), ()>,
}

impl Structure {
    /// Fails if no pairing gives every variable an equation.
    pub(crate) fn new(slopes: &Slopes) -> Result<Self, PathError> {
        let (count, terms) = (slopes.count, slopes.terms.iter());
        let node = |at: usize| NodeIndex::new(at);
        let appearances = terms.clone().map(|it| (node(it.equation), node(count + it.variable)));
        let appearances = UnGraph::<(), ()>::from_edges(appearances);
        let pairs = maximum_matching(&appearances);
        let mate = |equation| Some(pairs.mate(node(equation))?.index() - count);
        let paired: Option<Vec<usize>> =
            (pairs.len() == count).then(|| (0..count).map(mate).collect()).flatten();
        let paired = paired.ok_or(PathError::Singular)?;
        let graph =
            DiGraph::from_edges(terms.map(|it| (node(it.variable), node(paired[it.equation]))));
        Ok(Self { paired, graph })
    }

    /// Each comes before those that it depends on.
    pub(crate) fn blocks(&self) -> Vec<Vec<usize>> {
        let places = |block: Vec<NodeIndex>| block.into_iter().map(NodeIndex::index).collect();
        kosaraju_scc(&self.graph).into_iter().map(places).collect()
    }

    /// These variables and all that they depend on, in order.
    pub(crate) fn upstream(&self, of: impl IntoIterator<Item = usize>) -> Vec<usize> {
        reached(Reversed(&self.graph), of)
    }

    /// These variables and all that depend on them, in order.
    pub(crate) fn downstream(&self, of: impl IntoIterator<Item = usize>) -> Vec<usize> {
        reached(&self.graph, of)
    }

    /// The equations of these `variables`, in them alone. Both are numbered by place in that list.
    pub(crate) fn within(&self, slopes: &Slopes, variables: &[usize]) -> Slopes {
        let mut places = vec![None; slopes.count];
        variables.iter().enumerate().for_each(|(place, &at)| places[at] = Some(place));
        let renumber = |term: &Term| {
            let (equation, variable) =
                (places[self.paired[term.equation]]?, places[term.variable]?);
            Some(Term { equation, variable, ..*term })
        };
        Slopes { count: variables.len(), terms: slopes.terms.iter().filter_map(renumber).collect() }
    }
}

fn reached<G>(graph: G, from: impl IntoIterator<Item = usize>) -> Vec<usize>
where
    G: GraphRef + IntoNeighbors + Visitable<NodeId = NodeIndex>,
{
    let mut search = Dfs::empty(graph);
    search.stack.extend(from.into_iter().map(NodeIndex::new));
    let mut found: Vec<usize> = std::iter::from_fn(|| Some(search.next(graph)?.index())).collect();
    found.sort_unstable();
    found
}
