import { element } from './dom';

const MARGIN = 8;

/** Shows a term's definition on hover, focus or tap. Enter follows the link to the glossary instead. */
export function mountTooltip(): void {
  const tooltip = element('dl', 'card');
  Object.assign(tooltip, { id: 'tooltip', role: 'tooltip', hidden: true });
  document.body.append(tooltip);
  let owner: Element | undefined;

  const hide = (): void => {
    owner?.removeAttribute('aria-describedby');
    owner = undefined;
    tooltip.hidden = true;
  };
  const follow = ({ target }: Event): void => {
    if (!(target instanceof Element) || tooltip.contains(target)) return;
    const term = target.closest('a.term');
    if (term === owner) return;
    hide();
    const entry = term && document.getElementById(term.getAttribute('href')?.slice(1) ?? '');
    if (!entry) return;
    owner = term;
    term.setAttribute('aria-describedby', tooltip.id);
    tooltip.replaceChildren(...entry.cloneNode(true).childNodes);
    // The same links are in the glossary, where the keyboard reaches them.
    for (const link of tooltip.querySelectorAll('a')) link.tabIndex = -1;
    tooltip.hidden = false;
    place(tooltip, term);
  };

  // Not `mouseover`, which also fires when the keyboard scrolls the page under a resting pointer.
  document.addEventListener('mousemove', follow);
  document.addEventListener('focusin', follow);
  document.addEventListener('click', (event) => {
    follow(event);
    if (event.detail === 0) hide();
    else if (owner?.contains(event.target as Node)) event.preventDefault();
  });
  document.addEventListener('keydown', ({ key }) => key === 'Escape' && hide());
}

/** It touches the term, so that the pointer can move on to its links. */
function place(tooltip: HTMLElement, term: Element): void {
  const { left, top, bottom } = term.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  tooltip.style.left = '0';
  const { offsetWidth, offsetHeight } = tooltip;
  const fitsBelow = bottom + offsetHeight <= clientHeight || top < offsetHeight;
  tooltip.style.left = `${scrollX + Math.max(MARGIN, Math.min(left, clientWidth - offsetWidth - MARGIN))}px`;
  tooltip.style.top = `${scrollY + (fitsBelow ? bottom : top - offsetHeight)}px`;
}
