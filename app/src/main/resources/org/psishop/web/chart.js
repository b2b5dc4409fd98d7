// <psi-chart>: draws one of the report's charts once it can be seen, as a hidden one has no width to draw in.

import {html, render} from './lit-html.js';

customElements.define('psi-chart', class extends HTMLElement {
  #wanted;
  #drawn;
  #observer = new ResizeObserver(() => requestAnimationFrame(() => this.#draw()));

  /** It has the chart's `name`, its `caption` and the `data` to draw. */
  set chart(chart) {
    this.#wanted = chart;
    requestAnimationFrame(() => this.#draw());
  }

  connectedCallback() {
    this.#observer.observe(this);
  }

  disconnectedCallback() {
    this.#observer.disconnect();
    this.#clear();
  }

  #clear() {
    this.querySelectorAll('.plot').forEach(box => echarts.dispose(box));
    this.replaceChildren();
    this.#drawn = null;
  }

  #draw() {
    const {name, caption, data} = this.#wanted;
    if (!this.clientWidth || (this.#drawn?.name === name && this.#drawn.data === data)) return;
    this.#clear();
    this.#drawn = this.#wanted;
    render(html`<figure data-chart=${name}><figcaption>${caption}</figcaption></figure>`, this.appendChild(document.createElement('div')));
    drawCharts(this, data);
  }
});
