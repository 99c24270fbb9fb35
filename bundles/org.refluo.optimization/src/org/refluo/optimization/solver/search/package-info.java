/**
 * Searches for the best design of a network: which sites are open, and when. A search is given a scaled and presolved
 * program, and reports plans and bounds to its {@link org.refluo.optimization.solver.engine.Incumbent}.
 *
 * <h2>Why a search of our own</h2>
 *
 * The compiler writes {@code throughput <= capacity × open}. The linear relaxation of that is weak, since a site that is
 * a tenth open can take all of a small source. Adding {@code flow <= ceiling × open} for every flow makes it strong
 * (Cornuéjols, Sridharan and Thizy, 1991), but so large that a general solver crawls. The <em>ceiling</em> of a flow is
 * the most that it can ever be, and its <em>gates</em> are the sites whose closing stops it. There are three ways here to
 * get the strong bound without the large program:
 *
 * <ul>
 *   <li>{@link PricedRelaxation} shows the simplex method a {@link WorkingSet} of a few flows and inequalities, and adds
 *       others as they prove to be needed: column generation and cutting planes. It suits any program. The first
 *       working set comes from the {@link CheapestPaths}.
 *   <li>{@link BendersRelaxation} shows it the design alone. The flows of each period or scenario are a {@link Subproblem}
 *       in which those inequalities are plain bounds, and whose duals give a cut on the design (Benders, 1962; Fischetti,
 *       Ljubić and Sinnl, 2016). A {@link Disaggregation} first gives each size of a site its own flows.
 *   <li>{@link VolumeAlgorithm} needs no simplex method. It puts prices on the supplies, which leaves a knapsack problem for
 *       each site (Barahona and Anbil, 2000). It is not exact, but on a large network it is much the quickest.
 * </ul>
 *
 * <h2>The tree</h2>
 *
 * {@link BranchCutAndPrice} is the tree over the first two, and {@link LargeNetworkSearch} that over the third. Both branch
 * on the number of open sites of an echelon as well as on single sites; either is a <em>choice</em> of the {@link
 * SearchProblem}. A {@link TreeWorker} takes the node with the least bound, plunges from it, fixes choices by their reduced
 * costs and picks its branches by {@link ReliabilityBranching} (Achterberg, Koch and Martin, 2005). Plans come from whole
 * nodes, from the dives and the local search of the {@link PrimalHeuristic}, and from {@link SlopeScaling}.
 *
 * <h2>What must stay true</h2>
 *
 * <ul>
 *   <li>Every bound and every Benders cut is a Lagrangian one, computed here from the multipliers over all flows. So it holds
 *       for the whole program, whatever was left out and however inexact the simplex method was.
 *   <li>A plan counts only once the incumbent has checked it against every row.
 *   <li>No decision depends on the clock, on the number of cores or on which thread is quicker. Effort is measured as
 *       <em>work</em>, and threads exchange what they have found only between turns, in a fixed order.
 *   <li>A search may give up at any time. It never says that there is no plan: HiGHS follows it, and has the last word.
 * </ul>
 */
@NullMarked
package org.refluo.optimization.solver.search;

import org.jspecify.annotations.NullMarked;
