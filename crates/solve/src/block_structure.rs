//! The block decomposition of a model: which variables depend on which, at any lead or lag.
//!
//! A maximum matching pairs each equation with a variable that appears in it. A variable then
//! depends on the other variables in its equation, and variables that depend on each other form a
//! block (a strongly connected component). Every matching gives the same blocks in the same order.
//! Most of a macro model lies outside its largest block.

use petgraph::algo::{kosaraju_scc, maximum_matching};
use petgraph::graph::{DiGraph, NodeIndex, UnGraph};
use petgraph::visit::{Dfs, GraphRef, IntoNeighbors, Reversed, Visitable};

use crate::error::SolveError;
use crate::jacobian::{Derivative, Jacobian};

pub(crate) struct BlockStructure {
    /// For each equation, the variable that it is matched with.
    pub(crate) matched_variable: Vec<usize>,
    /// An edge leads from a variable to one that depends on it.
    graph: DiGraph<(), ()>,
}

impl BlockStructure {
    /// Fails if no matching gives every variable an equation.
    pub(crate) fn new(jacobian: &Jacobian) -> Result<Self, SolveError> {
        let (size, entries, node) = (jacobian.size, &jacobian.entries, NodeIndex::new);
        let incidence = UnGraph::<(), ()>::from_edges(
            entries.iter().map(|entry| (node(entry.equation), node(size + entry.variable))),
        );
        let matching = maximum_matching(&incidence);
        if matching.len() != size {
            return Err(SolveError::Singular);
        }
        let mate = |equation| Some(matching.mate(node(equation))?.index() - size);
        let matched_variable: Vec<usize> =
            (0..size).map(mate).collect::<Option<_>>().ok_or(SolveError::Singular)?;
        let edge =
            |entry: &Derivative| (node(entry.variable), node(matched_variable[entry.equation]));
        let graph = DiGraph::from_edges(entries.iter().map(edge));
        Ok(Self { matched_variable, graph })
    }

    /// Returns each block's variables. A block comes before the blocks that it depends on.
    pub(crate) fn blocks(&self) -> Vec<Vec<usize>> {
        let variables = |block: Vec<NodeIndex>| block.into_iter().map(NodeIndex::index).collect();
        kosaraju_scc(&self.graph).into_iter().map(variables).collect()
    }

    /// Returns `variables` and all that they depend on, in rising order.
    pub(crate) fn upstream(&self, variables: impl IntoIterator<Item = usize>) -> Vec<usize> {
        reachable(Reversed(&self.graph), variables)
    }

    /// Returns `variables` and all that depend on them, in rising order.
    pub(crate) fn downstream(&self, variables: impl IntoIterator<Item = usize>) -> Vec<usize> {
        reachable(&self.graph, variables)
    }

    /// Lists each variable that has a lead, and each variable whose equation contains a lead.
    pub(crate) fn variables_tied_to_leads(
        &self,
        jacobian: &Jacobian,
    ) -> impl Iterator<Item = usize> {
        jacobian.leads().flat_map(|lead| [lead.variable, self.matched_variable[lead.equation]])
    }

    /// Returns the Jacobian of the equations of `variables`, with respect to those variables alone.
    /// Equations and variables are both renumbered by their position in `variables`.
    pub(crate) fn restrict(&self, jacobian: &Jacobian, variables: &[usize]) -> Jacobian {
        let mut positions = vec![None; jacobian.size];
        for (position, &variable) in variables.iter().enumerate() {
            positions[variable] = Some(position);
        }
        let renumber = |entry: &Derivative| {
            let equation = positions[self.matched_variable[entry.equation]]?;
            Some(Derivative { equation, variable: positions[entry.variable]?, ..*entry })
        };
        let entries = jacobian.entries.iter().filter_map(renumber).collect();
        Jacobian { size: variables.len(), entries }
    }
}

fn reachable<G>(graph: G, from: impl IntoIterator<Item = usize>) -> Vec<usize>
where
    G: GraphRef + IntoNeighbors + Visitable<NodeId = NodeIndex>,
{
    let mut search = Dfs::empty(graph);
    search.stack.extend(from.into_iter().map(NodeIndex::new));
    let mut found: Vec<usize> = std::iter::from_fn(|| Some(search.next(graph)?.index())).collect();
    found.sort_unstable();
    found
}
