function block = {{function}}(system, varargin)
% Adds {{model}}.fmu, which lies beside this file, to a Simulink model.
%
%   {{function}}                                  into a new model, with the usual inputs
%   {{function}}(gcs, 'Inputs', {'a', 'b'})       with ports for these inputs alone, in this order
%   {{function}}(gcs, 'Outputs', {'c', 'd'})      the same for the outputs
%   {{function}}(gcs, 'Start', struct('e', 700))  another value, in SI units, for an input without a port
%   {{function}}(gcs, 'Step', 10)                 the communication step in seconds
%
% Simulink gives an unwired port 0. So the FMU block goes into a subsystem, where a constant feeds each input that has no
% port with its start value. The FMU's parameters are in the dialog of the block inside.
%
% Written by heliofmu export from MathWorks' documentation. GNU Octave has parsed it; Simulink has not run it.

% Name, data type, start value, and whether it usually has a port; in the order of the FMU's ports.
inputs = reshape({ ...
{{inputs}}    }, 4, [])';
outputs = { ...
{{outputs}}    };
hasEnumerations = {{enumerations}};

options = struct('Inputs', {inputs([inputs{:, 4}], 1)'}, 'Outputs', {outputs}, 'Start', struct(), 'Step', {{step}});
if mod(numel(varargin), 2) ~= 0
    error('heliofmu:usage', 'Give the options as pairs of a name and a value.');
end
for k = 1:2:numel(varargin)
    requireAmong(cellstr(varargin{k}), fieldnames(options)', 'option');
    options.(char(varargin{k})) = varargin{k + 1};
end
wired = unique(cellstr(options.Inputs), 'stable');
shown = unique(cellstr(options.Outputs), 'stable');
requireAmong(wired, inputs(:, 1)', 'input');
requireAmong(shown, outputs, 'output');
requireAmong(fieldnames(options.Start), setdiff(inputs(:, 1)', wired), 'input without a port');

% The block takes only a file's name, and looks for it on the path.
addpath(fileparts(mfilename('fullpath')));
load_system('simulink_extras');
if nargin == 0 || isempty(system)
    system = getfullname(new_system());
    open_system(system);
end
rows = max([numel(wired), numel(shown), 2]);
block = getfullname(add_block('built-in/Subsystem', [char(system) '/{{model}}'], 'MakeNameUnique', 'on', ...
    'Position', [200, 50, 480, 50 + 25 * rows]));
fmu = [block '/The FMU'];
rows = max([size(inputs, 1), numel(outputs), 2]);
% FMUMode is not on the block's reference page. Without it, Simulink asks which of the two interfaces to use.
add_block('simulink_extras/FMU Import/FMU', fmu, 'FMUName', '{{model}}.fmu', 'FMUMode', 'CoSimulation', ...
    'Position', [300, 20, 600, 20 + 40 * rows]);
% Without the log, Simulink names only the function that failed, and shows no warning.
set_param(fmu, 'FMUInputMapping', 'Flat', 'FMUOutputMapping', 'Flat', 'FMUSampleTime', exact(options.Step), ...
    'FMUDebugLogging', 'on', 'FMUDebugLoggingRedirect', 'Display');
if hasEnumerations
    fmudialog.createEnumType(fmu);
end

% Ports are numbered as they are added.
for k = 1:numel(wired)
    add_block('built-in/Inport', [block '/' wired{k}], 'Position', place(100, strcmp(inputs(:, 1), wired{k})));
end
for k = 1:numel(shown)
    add_block('built-in/Outport', [block '/' shown{k}], 'Position', place(720, strcmp(outputs, shown{k})));
end
for k = 1:size(inputs, 1)
    [name, type, start] = inputs{k, 1:3};
    if isfield(options.Start, name)
        start = options.Start.(name);
    end
    if ~ismember(name, wired)
        addConstant([block '/' name], type, start, place(100, strcmp(inputs(:, 1), name)));
    end
    add_line(block, [name '/1'], sprintf('The FMU/%d', k), 'autorouting', 'on');
end
for k = 1:numel(outputs)
    if ~ismember(outputs{k}, shown)
        add_block('built-in/Terminator', [block '/' outputs{k}], 'Position', place(720, strcmp(outputs, outputs{k})));
    end
    add_line(block, sprintf('The FMU/%d', k), [outputs{k} '/1'], 'autorouting', 'on');
end
end

function addConstant(path, type, value, position)
if strcmp(type, 'string')
    add_block('simulink/String/String Constant', path, 'String', ['"' strrep(char(value), '"', '""') '"'], ...
        'Position', position);
elseif strncmp(type, 'Enum: ', 6)
    add_block('built-in/Constant', path, 'Value', [type(7:end) '(' exact(value) ')'], 'OutDataTypeStr', type, ...
        'Position', position);
else
    add_block('built-in/Constant', path, 'Value', exact(value), 'OutDataTypeStr', type, 'Position', position);
end
end

function text = exact(number)
text = sprintf('%.15g', double(number));
if str2double(text) ~= number
    text = sprintf('%.17g', double(number));
end
end

function position = place(left, isRow)
top = 40 * find(isRow, 1) - 8;
position = [left, top, left + 60, top + 16];
end

function requireAmong(names, choices, kind)
unknown = setdiff(names, choices);
if ~isempty(unknown)
    error('heliofmu:usage', 'There is no %s ''%s''. The choices are: %s', kind, unknown{1}, strjoin(choices, ', '));
end
end
