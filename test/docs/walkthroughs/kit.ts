// Every example is a problem, followed by its reference.
import { expect } from '@jest/globals';
import { createProblemPackage } from '../../../grader/index.ts';

export async function followKit({ examples, grader }) {
  const sources = examples.takeAll(({ language }) => language === 'ts').map(({ text }) => text);
  while (sources.length > 0) {
    const [definition, reference] = sources.splice(0, 2);
    const files = { 'problem.ts': definition, 'reference.ts': reference };
    const { verdict } = await grader.grade(createProblemPackage('example', files), reference);
    expect({ reference, verdict }).toEqual({ reference, verdict: 'PASS' });
  }
}
