import { Accordion } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Answer } from '../../matching/answers';
import { GROUPS } from '../../matching/questions';
import { Part } from '../parts/part';
import { useCommonStyles } from '../styles';

interface Props {
  readonly answers: readonly Answer[];
  readonly opened: readonly string[];
  onToggle(opened: string[]): void;
  field(answer: Answer): ReactElement;
}

/** A group with a guess or an open question in it must be seen. */
export function groupsToSee(answers: readonly Answer[]): string[] {
  return GROUPS.filter(({ questions }) =>
    answers.some(({ question, choice, todo }) => questions.includes(question) && (todo || choice.isGuess)),
  ).map(({ title }) => title);
}

export function OptionalGroups({ answers, opened, onToggle, field }: Props): ReactElement {
  const common = useCommonStyles();
  return (
    <Accordion
      collapsible
      multiple
      openItems={[...opened]}
      onToggle={(_, { openItems }) => onToggle(openItems as string[])}
    >
      {GROUPS.map(({ title, questions }) => {
        const own = answers.filter(({ question }) => questions.includes(question));
        const given = own.filter(({ choice }) => choice.kind !== 'none').length;
        return (
          own.length > 0 && (
            <Part key={title} title={title} aside={given ? `${given} matched` : 'optional'}>
              <div className={common.page}>{own.map(field)}</div>
            </Part>
          )
        );
      })}
    </Accordion>
  );
}
