const KEYS = [
  ["F6, Shift+F6", "Go to the next or the previous pane, also from the editor"],
  ["Alt+Enter", "Maximise the pane that has the focus, or show all panes again"],
  ["Arrow keys", "In the editor, an output or a table: select a character or a record, and follow it in every pane"],
  ["Enter", "In an output or a table: go to the source, or to the declaration"],
  ["Escape", "In an output or a table: select nothing"],
  ["Home, End, Page Up, Page Down", "Move further; with Ctrl, Home and End go to the ends of an output"],
  ["Left, Right", "On a row of tabs: change the tab. On a divider: resize the panes"],
];

export default function Keyboard() {
  return (
    <table className="plain-table">
      <tbody>
        {KEYS.map(([keys, effect]) => (
          <tr key={keys}>
            <th scope="row">{keys}</th>
            <td>{effect}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
