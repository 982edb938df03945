within Heliofmu;
package Examples "Closed loops to run and to copy. Each is here if its models have been exported"
end Examples;
