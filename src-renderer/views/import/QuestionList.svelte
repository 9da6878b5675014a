<!-- @component What the files leave open, with each reading shown on their own values. -->
<script lang="ts">
  import { CircleCheck, CircleQuestionMark } from '@lucide/svelte';
  import type { Question } from '../../../src-main/app/imports.ts';
  import Card from '../../components/Card.svelte';

  interface Props {
    questions: readonly Question[];
    onanswer: (question: Question, value: string) => void;
  }
  let { questions, onanswer }: Props = $props();

  const id = $props.id();
  const open = $derived(questions.filter(({ answer }) => answer === undefined).length);
  const hint = $derived(
    open > 0
      ? `${open} to answer before you can go on`
      : 'The answers are kept for the next file with these headers',
  );
</script>

{#if questions.length > 0}
  <Card title="Please confirm" {hint}>
    {#each questions as question, index (`${question.topic} ${question.subject}`)}
      {@const isOpen = question.answer === undefined}
      <div class="question" class:open={isOpen} role="radiogroup" aria-labelledby="{id}-{index}">
        <span class="icon">
          {#if isOpen}<CircleQuestionMark size={16} />{:else}<CircleCheck size={16} />{/if}
        </span>
        <div id="{id}-{index}">
          <p><b>{question.text}</b></p>
          <p class="muted">{question.place}</p>
        </div>
        <div class="readings">
          {#each question.readings as { value, label, example } (value)}
            <label class:chosen={value === question.answer}>
              <input
                type="radio"
                name="{id}-{question.topic}-{question.subject}"
                checked={value === question.answer}
                onchange={() => onanswer(question, value)}
              />
              <span><b>{label}</b><span class="muted example">{example}</span></span>
            </label>
          {/each}
        </div>
      </div>
    {/each}
  </Card>
{/if}

<style>
  .question {
    display: grid;
    grid-template-columns: 16px minmax(0, 1fr) minmax(0, 2fr);
    gap: 10px;
    padding: 10px 14px;
    border-top: 1px solid var(--line);
    overflow-wrap: anywhere;
  }
  .icon {
    padding-top: 2px;
    color: var(--good);
  }
  .open .icon {
    color: var(--warn);
  }
  .readings {
    display: grid;
    grid-template-columns: 1fr 1fr;
    align-content: start;
    gap: 8px;
  }
  label {
    display: flex;
    align-items: start;
    gap: 8px;
    padding: 7px 10px;
    border: 1px solid var(--line-strong);
    border-radius: 6px;
    cursor: pointer;
  }
  label:hover {
    background: var(--hover);
  }
  label.chosen {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  input {
    flex: none;
    height: auto;
    margin: 3px 0 0;
  }
  b {
    font-weight: 580;
  }
  .example {
    display: block;
  }
</style>
