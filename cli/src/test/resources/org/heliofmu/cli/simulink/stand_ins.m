1;
% Stand-ins for Simulink's commands. They note the blocks and lines, and refuse what Simulink documents as an error.
function varargout = load_system(varargin), end
function varargout = open_system(varargin), end
function name = new_system(), name = 'untitled'; end
function name = getfullname(name), end

function path = add_block(source, path, varargin)
  global blocks
  assert(!isKey(blocks, path), 'a second block %s', path);
  blocks(path) = struct('source', source, varargin{:});
end

function set_param(path, varargin)
  global blocks
  assert(isKey(blocks, path), 'no block %s', path);
  block = blocks(path);
  for k = 1:2:numel(varargin)
    assert(ischar(varargin{k + 1}), '%s takes text', varargin{k});
    block.(varargin{k}) = varargin{k + 1};
  end
  blocks(path) = block;
end

function add_line(system, from, to, varargin)
  global blocks lines
  for port = {from, to}
    assert(isKey(blocks, [system '/' fileparts(port{1})]), 'no block for %s', port{1});
  end
  assert(!any(strcmp(lines(:, 2), to)), '%s is wired twice', to);
  lines(end + 1, :) = {from, to};
end

% Calls a generated function, and prints what feeds each input of the FMU and what each output goes to.
function show(name, varargin)
  global blocks lines
  blocks = containers.Map();
  lines = cell(0, 2);
  system = feval(name, varargin{:});
  for line = lines'
    isInput = strncmp(line{2}, 'The FMU/', 8);
    other = fileparts(line{2 - isInput});
    block = blocks([system '/' other]);
    [~, kind] = fileparts(block.source);
    value = '';
    if isfield(block, 'Value'), value = [' ' block.Value]; end
    if isfield(block, 'String'), value = [' ' block.String]; end
    printf('%s %s %s %s %s%s\n', name, {'output', 'input'}{1 + isInput}, line{1 + isInput}(9:end), other, kind, value);
  end
end
