/**
 * Decision 2009/460/EC, in the order of its text. Numbers such as 3.2.3 are points of its annex.
 *
 * <ul>
 *   <li>Article 1. The Decision's subject: none, as it sets no rule.
 *   <li>Article 2. Scope: none, since a yearly total cannot be checked against it. Each form for figures states it.
 *   <li>Article 3. Definitions: Fwsi, Figure, Victims, Category.
 *   <li>Article 4(1). The annex applies: Assessor.
 *   <li>Article 4(2). Values are proposed, adopted and then assessed against: ValuesProposal, AdoptedValues, Adoption, EditionRules.
 *   <li>Article 4(3). States whose NRV is above a CST: ReferenceValues lists them. Their costs and benefits are not assessed, since the Decision gives no method.
 *   <li>Article 5. Enforcement: Classification, CaseMove, StatementRules.
 *   <li>Article 6. Addressees: none, as it sets no rule. A set names its members.
 *   <li>1.1.1. The two sources: Source, Report.
 *   <li>1.1.2. Which source prevails: YearReader.
 *   <li>1.1.3. Four base years, then six: ReferenceSet.
 *   <li>1.2.1, 1.2.2, 1.3.1, appendix 1. Units and scaling bases: Measure, ScalingBase, Observation.
 *   <li>1.2.3. Either of two measures is enough: FirstTwoSteps.
 *   <li>2.1.1. The NRV: Nrv.
 *   <li>2.2.1, 2.2.2. The CST and the European average: Cst.
 *   <li>2.3.1, 3.3.1. The weighted average: WeightedAverage, RateSeries.
 *   <li>3.1.1. The target, and timetables: Target, Baseline.
 *   <li>3.1.2, 3.1.4. Four years in the window, then five: YearRange.
 *   <li>3.1.3. The report by 31 March: Edition, AnnualReport, AgencyTask.
 *   <li>3.1.5. The three classes: Classification.
 *   <li>3.2.1, appendix 2. The order of the steps, and the flowchart: Calculation, StepRules.
 *   <li>3.2.2. Step 1: MeasureWorking.
 *   <li>3.2.3. Step 2: MeasureWorking, AccidentExclusion, YearCeiling.
 *   <li>3.2.4. Step 3: ThirdStep.
 *   <li>3.2.5. Step 4: FourthStep, PoissonReading, Firmness.
 * </ul>
 */
package org.trackrecord.assessment.method;
