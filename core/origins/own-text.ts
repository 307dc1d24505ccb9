// Which addresses hold the user's own text, and not the installation's.

export class OwnText {
  /** The addresses at which it starts and ends, by turns. */
  private edges: number[] = [];

  clone(): OwnText {
    const copy = new OwnText();
    copy.edges = this.edges.slice();
    return copy;
  }

  /** Addresses only grow. */
  addLine(address: number, isOwn: boolean): void {
    if (isOwn !== (this.edges.length % 2 === 1)) this.edges.push(address);
  }

  includes(address: number): boolean {
    const { edges } = this;
    // Most tokens are the format's, or from the file that is being read.
    if (edges.length === 0 || address < edges[0]) return false;
    let low = address >= edges[edges.length - 1] ? edges.length : 1;
    for (let high = edges.length; low < high;) {
      const middle = (low + high) >> 1;
      if (edges[middle] <= address) low = middle + 1;
      else high = middle;
    }
    return low % 2 === 1;
  }
}
