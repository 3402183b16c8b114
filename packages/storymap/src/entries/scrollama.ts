export { bindSteps, type BindStepsOptions, type StepEvent } from '../reader/steps/bind-steps.ts';
